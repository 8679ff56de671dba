package dev.refrain.language.scheme;

import dev.refrain.language.Expr;
import dev.refrain.language.FormKind;
import dev.refrain.language.Shape;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Slot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lowers bodies. Statements become a chain of links, each holding one and the rest, so that any run
 * of them is a pattern that ends in a hole.
 */
final class Bodies {
  private static final Slot REST = new Slot(0, Slot.Timing.GUARDED, Slot.Opening.REST);
  private static final Op LINK = link(Slot.Opening.VALUES);

  /** A statement that may be a definition cannot be wrapped in a {@code lambda}. */
  private static final Op FIXED_LINK = link(Slot.Opening.NONE);

  private static final Op END = Op.part("", 0, Effect.VALUE, List.of());
  private static final Slot FIXED = new Slot(0, Slot.Timing.GUARDED, Slot.Opening.NONE);

  /** Standard syntax that may bring definitions into a body, unseen. */
  private static final Set<String> SPLICING =
      Set.of(
          "include",
          "include-ci",
          "cond-expand",
          "import",
          "let-syntax",
          "letrec-syntax",
          "use-modules",
          "module");

  private final Lowerer lowerer;

  Bodies(Lowerer lowerer) {
    this.lowerer = lowerer;
  }

  private static Op link(Slot.Opening statement) {
    return Op.part(
        "%e %e", 0, Effect.VALUE, List.of(new Slot(0, Slot.Timing.STRICT, statement), REST));
  }

  Expr sequence(List<Node> forms) {
    List<Expr> statements = forms.stream().map(lowerer::expression).toList();
    int end = forms.get(forms.size() - 1).end();
    Expr chain = new Expr(END, end, end, List.of(), List.of());
    for (int i = statements.size() - 1; i >= 0; i--) {
      Expr statement = statements.get(i);
      boolean fixed = i < statements.size() - 1 && !macroUses(forms.get(i)).isEmpty();
      chain =
          new Expr(
              fixed ? FIXED_LINK : LINK,
              statement.start(),
              end,
              List.of(statement, chain),
              List.of());
    }
    return chain;
  }

  Expr body(List<Node> forms) {
    List<Node> names = new ArrayList<>();
    int definitions = 0;
    for (int i = 0; i < forms.size(); i++) {
      List<Node> defined = isDefinition(forms.get(i)) ? namesDefinedBy(forms.get(i)) : List.of();
      if (defined == null) {
        return lowerer.foreign(forms);
      }
      names.addAll(defined);
      definitions = isDefinition(forms.get(i)) ? i + 1 : definitions;
    }
    boolean rebindsKeyword = names.stream().anyMatch(name -> Standard.isSyntax(name.text()));
    if (definitions == forms.size() || rebindsKeyword || !Formals.areDistinct(names)) {
      return lowerer.foreign(forms);
    }
    int count = definitions;
    Set<String> suspects = suspects(forms, names);
    if (suspects == null) {
      return count == 0 ? sequence(forms) : withDefinitions(forms, count, names);
    }
    return lowerer.suspecting(
        suspects, () -> count == 0 ? sequence(forms) : withDefinitions(forms, count, names));
  }

  private boolean isDefinition(Node form) {
    String head = form.head();
    if (lowerer.isLocal(head) || head.isEmpty() || lowerer.callEffect(form) != null) {
      return false;
    }
    return lowerer.environment.mayDefine(head)
        || SPLICING.contains(head)
        || (head.equals("begin") && form.from(1).stream().anyMatch(this::isDefinition));
  }

  /** Null for a definition that is not understood. */
  private @Nullable List<Node> namesDefinedBy(Node form) {
    if (!lowerer.isKeyword(form.head()) || form.size() < 3) {
      return null;
    }
    Node target = form.child(1);
    RecordType record = RecordType.of(form);
    if (record != null) {
      List<Node> names = new ArrayList<>(List.of(target));
      names.addAll(record.procedures().keySet());
      return names;
    }
    if (form.head().equals("define-values") && form.size() == 3) {
      return Formals.names(target);
    }
    if (!form.head().equals("define")) {
      return null;
    }
    boolean procedure =
        target.isList() && target.size() > 0 && Formals.names(target.from(1)) != null;
    Node name = procedure ? target.child(0) : target;
    return Atoms.isName(name) && (procedure || form.size() == 3) ? List.of(name) : null;
  }

  /**
   * The names that macro uses before the last statement look as if they might define; null if none.
   */
  private @Nullable Set<String> suspects(List<Node> forms, List<Node> defined) {
    Set<String> suspects = null;
    for (Node form : forms.subList(0, forms.size() - 1)) {
      for (Node use : macroUses(form)) {
        if (defined.stream().noneMatch(name -> name.text().equals(use.head()))) {
          suspects = suspects == null ? new HashSet<>() : suspects;
          for (int i = 1; i < use.size(); i++) {
            suspects.add((i == 1 ? Atoms.definedName(use.child(i)) : use.child(i)).text());
          }
          suspects.removeIf(Standard::isSyntax);
        }
      }
    }
    return suspects;
  }

  /** The statement itself if it may be a macro use, or those that a {@code begin} splices in. */
  private List<Node> macroUses(Node form) {
    String head = form.head();
    if (head.equals("begin") && lowerer.isKeyword(head)) {
      return form.from(1).stream().flatMap(inner -> macroUses(inner).stream()).toList();
    }
    boolean understood =
        !Atoms.isName(head)
            || lowerer.isLocal(head)
            || lowerer.isKeyword(head)
            || lowerer.callEffect(form) != null
            || lowerer.environment.forms().get(head) == FormKind.LAZY;
    return understood ? List.of() : List.of(form);
  }

  private Expr withDefinitions(List<Node> forms, int count, List<Node> names) {
    // Once any code has run, that code may have come to a name that has no value yet.
    boolean codeHasRun = false;
    for (Node form : forms.subList(0, count)) {
      codeHasRun |=
          !form.head().equals("define") || !(form.child(1).isList() || isInert(form.child(2)));
      for (Node name : codeHasRun ? names : List.<Node>of()) {
        if (form.span().contains(name.span())) {
          lowerer.unsettle(name);
        }
      }
    }
    Shape shape = new Shape();
    for (Node form : forms.subList(0, count)) {
      addDefinition(shape, form, names);
    }
    lowerer.sequence(shape, Slot.Timing.GUARDED, names, forms.subList(count, forms.size()));
    return shape.fragment(
        forms.get(0).start(), forms.get(forms.size() - 1).end(), Effect.ALLOCATES);
  }

  /** Whether evaluating an initial value runs no code. */
  private boolean isInert(Node init) {
    return lowerer.isLambda(init)
        || (init.isLeaf() && !Atoms.isName(init))
        || init.text().equals("'");
  }

  private void addDefinition(Shape shape, Node form, List<Node> names) {
    RecordType record = RecordType.of(form);
    if (!isDefinition(form)) {
      lowerer.child(shape, FIXED, names, () -> lowerer.expression(form));
    } else if (record != null) {
      writeRecord(form, record, shape);
    } else if (form.head().equals("define-values")) {
      Formals.write(form.child(1), shape.open().word(form.head()));
      lowerer.child(shape, Lowerer.BRANCH, names, () -> lowerer.expression(form.child(2))).close();
    } else if (form.child(1).isList()) {
      shape.open().word("define").open().binder(form.child(1).child(0));
      lowerer.child(shape, FIXED, names, () -> procedure(form)).close();
    } else {
      shape.open().word("define").binder(form.child(1));
      Slot slot = lowerer.isLambda(form.child(2)) ? FIXED : Slot.GUARDED;
      lowerer.child(shape, slot, names, () -> lowerer.initialValue(form.child(2))).close();
    }
  }

  /**
   * What follows the name in {@code (define (name a b) body)}: the name belongs to the body around.
   */
  private Expr procedure(Node form) {
    Node header = form.child(1);
    List<Node> parameters = Objects.requireNonNull(Formals.names(header.from(1)));
    Shape shape = Formals.write(header.from(1), new Shape()).close();
    lowerer.body(shape, Slot.Timing.DELAYED, parameters, form.from(2));
    return shape.fragment(header.child(0).end(), form.child(form.size() - 1).end(), Effect.VALUE);
  }

  private static void writeRecord(Node node, RecordType record, Shape shape) {
    if (node.isList()) {
      shape.open();
      node.children().forEach(child -> writeRecord(child, record, shape));
      shape.close();
    } else if (record.defines(node)) {
      shape.binder(node);
    } else {
      shape.word(node.text());
    }
  }
}
