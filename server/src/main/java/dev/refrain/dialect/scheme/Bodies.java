package dev.refrain.dialect.scheme;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Shape;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Slot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lowers bodies: definitions, whose names the whole body sees, and then statements. */
final class Bodies {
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
    Supplier<Expr> lower =
        () -> count == 0 ? lowerer.sequences.lower(forms) : withDefinitions(forms, count, names);
    return suspects.isEmpty() ? lower.get() : lowerer.suspecting(suspects, lower);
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

  /** A hygienic macro or a {@code define*}: not looked into, but sure to define one new name. */
  private boolean isOpaqueDefinition(Node form) {
    String name = form.size() > 2 ? Atoms.definedName(form.child(1)).text() : "";
    boolean harmless =
        Macros.isDefinition(form)
            ? Macros.isHygienic(form)
            : Definers.isDefine(form) && !form.head().equals("define");
    return harmless && Atoms.isName(name) && !lowerer.hasMeaning(name);
  }

  /** Null for a definition that is not understood. */
  private @Nullable List<Node> namesDefinedBy(Node form) {
    if (isOpaqueDefinition(form)) {
      return List.of();
    }
    if (!lowerer.isKeyword(form.head()) || form.size() < 3) {
      return null;
    }
    Node target = form.child(1);
    RecordType record = RecordType.of(form);
    if (record != null) {
      return record.names();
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

  /** The names that macro uses before the last statement are made with, or might define. */
  private Set<String> suspects(List<Node> forms, List<Node> defined) {
    Set<String> suspects = new HashSet<>();
    for (Node form : forms.subList(0, forms.size() - 1)) {
      if (isOpaqueDefinition(form)) {
        suspects.add(Atoms.definedName(form.child(1)).text());
        continue;
      }
      for (Node use : lowerer.sequences.macroUses(form)) {
        if (defined.stream().noneMatch(name -> name.isAtom(use.head()))) {
          suspects.add(use.head());
          use.from(1).forEach(operand -> suspects.add(operand.text()));
          use.from(1).stream()
              .limit(1)
              .forEach(first -> suspects.add(Atoms.definedName(first).text()));
        }
      }
    }
    return suspects;
  }

  private Expr withDefinitions(List<Node> forms, int count, List<Node> names) {
    unsettleEarlyUses(forms.subList(0, count), names);
    Shape shape = new Shape();
    for (Node form : forms.subList(0, count)) {
      addDefinition(shape, form, names);
    }
    lowerer.sequence(shape, Slot.Timing.GUARDED, names, forms.subList(count, forms.size()));
    return shape.fragment(
        forms.get(0).start(), forms.get(forms.size() - 1).end(), Effect.ALLOCATES);
  }

  /** A name may be read before it has a value if code runs between its first mention and then. */
  private void unsettleEarlyUses(List<Node> definitions, List<Node> names) {
    Set<String> mentioned = new HashSet<>();
    Set<String> reachable = new HashSet<>();
    for (Node form : definitions) {
      mentioned.addAll(Atoms.in(isDefinition(form) ? form.from(2) : List.of(form)));
      if (!form.head().equals("define") || !(form.child(1).isList() || isInert(form.child(2)))) {
        reachable.addAll(mentioned);
        mentioned.clear();
      }
      names.stream()
          .filter(name -> form.span().contains(name.span()) && reachable.contains(name.text()))
          .forEach(lowerer::unsettle);
    }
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
    } else if (isOpaqueDefinition(form)) {
      lowerer.child(shape, FIXED, names, () -> lowerer.foreign(form));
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
    Shape shape =
        Objects.requireNonNull(
            lowerer.procedures.addRest(new Shape(), form.head(), header.from(1), form.from(2)));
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
