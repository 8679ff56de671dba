package dev.refrain.dialect.lower;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.Shape;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.dialect.forms.Statements;
import dev.refrain.dialect.forms.Use;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers bodies: definitions, whose names the whole body sees, and then statements. */
final class Bodies {
  /**
   * A form of a body, up to its last definition.
   *
   * @param reading of a definition that has a row
   * @param unseen the names of a definition that is not looked into, such as a macro's
   */
  private record Member(Node form, @Nullable Reading reading, List<Node> unseen) {}

  private final Lowerer lowerer;

  Bodies(Lowerer lowerer) {
    this.lowerer = lowerer;
  }

  Expr lower(List<Node> forms) {
    Names names = lowerer.names;
    List<Member> members = new ArrayList<>();
    List<Node> defined = new ArrayList<>();
    for (int i = 0; i < forms.size(); i++) {
      Node form = forms.get(i);
      if (Statements.isDefinition(form, names)) {
        Member member = definition(form);
        if (member == null || i == forms.size() - 1) {
          return foreign(forms, form.head(), "may define names that are not known");
        }
        forms
            .subList(members.size(), i)
            .forEach(it -> members.add(new Member(it, null, List.of())));
        members.add(member);
        defined.addAll(member.reading == null ? List.of() : member.reading.defined());
      }
    }
    Set<String> spellings = new HashSet<>();
    for (Node name : defined) {
      if (!spellings.add(name.text()) || !names.row(name.text()).isEmpty()) {
        return foreign(forms, name.text(), "has two meanings in one body");
      }
    }
    Map<String, String> suspects = new LinkedHashMap<>();
    members.forEach(it -> it.unseen.forEach(name -> suspects.put(name.text(), it.form.head())));
    suspects.putAll(names.suspecting(suspects, () -> suspects(forms, spellings)));
    return names.suspecting(
        suspects,
        () ->
            members.isEmpty()
                ? lowerer.sequences.lower(forms)
                : withDefinitions(forms, members, defined));
  }

  private Expr foreign(List<Node> forms, String head, String reason) {
    return lowerer.opaque.foreign(forms, new Obstacle(head, reason));
  }

  /** Null for a definition that is not understood. */
  private @Nullable Member definition(Node form) {
    Names names = lowerer.names;
    if (names.use(form) instanceof Reading reading && !reading.defined().isEmpty()) {
      return new Member(form, reading, List.of());
    }
    List<Node> unseen = new ArrayList<>();
    return collectDefined(form, unseen)
            && unseen.stream()
                .noneMatch(it -> names.isLocal(it.text()) || !names.row(it.text()).isEmpty())
        ? new Member(form, null, unseen)
        : null;
  }

  /** Returns whether it is known what a statement defines. */
  private boolean collectDefined(Node form, List<Node> defined) {
    Names names = lowerer.names;
    if (!Statements.isDefinition(form, names)) {
      return true;
    }
    Node sole = lowerer.semantics.soleDefinedName(form, names);
    if (sole != null) {
      return defined.add(sole);
    }
    if (names.use(form) instanceof Reading reading && reading.role() == Role.DEFINITION) {
      return defined.addAll(reading.defined());
    }
    List<Node> spliced = lowerer.semantics.spliced(form, names);
    return !spliced.isEmpty() && spliced.stream().allMatch(it -> collectDefined(it, defined));
  }

  /** The names that macro uses before the last statement might define, each with its macro. */
  private Map<String, String> suspects(List<Node> forms, Set<String> own) {
    Map<String, String> suspects = new LinkedHashMap<>();
    for (int i = 0; i < forms.size() - 1; i++) {
      for (Node use : Statements.unreadUses(forms.get(i), lowerer.names)) {
        if (!own.contains(use.head())) {
          suspects.putIfAbsent("", use.head());
          for (Node operand : use.from(1)) {
            Node name = operand.equals(use.child(1)) ? Statements.definedName(operand) : operand;
            suspects.put(name.text(), use.head());
          }
        }
      }
    }
    return suspects;
  }

  private Expr withDefinitions(List<Node> forms, List<Member> members, List<Node> defined) {
    unsettleEarlyUses(members);
    Shape shape = new Shape();
    for (Member member : members) {
      Node form = member.form;
      if (member.reading != null) {
        addDefinition(shape, form, member.reading, defined);
      } else {
        lowerer.forms.child(
            shape,
            Slot.FIXED,
            defined,
            () ->
                member.unseen.isEmpty()
                    ? lowerer.expression(form)
                    : foreign(
                        List.of(form), form.head(), "is a definition that is not looked into"));
      }
    }
    List<Node> statements = forms.subList(members.size(), forms.size());
    lowerer.forms.child(shape, Slot.FIXED, defined, () -> lowerer.sequences.lower(statements));
    int end = forms.get(forms.size() - 1).end();
    return shape.fragment(forms.get(0).start(), end, Effect.ALLOCATES, Role.DEFINITION);
  }

  /** A name may be read before it has a value if code runs between its first mention and then. */
  private void unsettleEarlyUses(List<Member> members) {
    Set<String> mentioned = new HashSet<>();
    Set<String> reachable = new HashSet<>();
    for (Member member : members) {
      Reading reading = member.reading;
      List<Node> own = reading == null ? List.of() : reading.defined();
      member.form.forEach(
          node -> {
            if (node.isAtom() && !own.contains(node)) {
              mentioned.add(node.text());
            }
          });
      if (reading == null || !isInert(reading)) {
        reachable.addAll(mentioned);
        mentioned.clear();
      }
      own.stream().filter(name -> reachable.contains(name.text())).forEach(lowerer.unsettled::add);
    }
  }

  /** Whether a definition runs no code. */
  private boolean isInert(Reading definition) {
    for (Part part : definition.parts()) {
      if (part instanceof Part.Operand operand
          && operand.slot().timing() != Slot.Timing.DELAYED
          && !isFunction(operand)
          && !isConstant(operand.node())) {
        return false;
      }
    }
    return definition.effect() == Effect.VALUE;
  }

  private boolean isFunction(Part.Operand operand) {
    return operand.kind() == Part.Kind.VALUE && lowerer.names.role(operand.node()).isFunction();
  }

  private boolean isConstant(Node node) {
    return node.isLeaf()
        ? !lowerer.semantics.isName(node)
        : lowerer.semantics.notation(node, lowerer.names) instanceof Use.Constant;
  }

  private void addDefinition(Shape shape, Node form, Reading reading, List<Node> defined) {
    List<Part> parts = reading.parts();
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      if (part instanceof Part.Binder binder) {
        lowerer.names.scope().declare(binder.name(), binder.namespace());
        shape.binder(binder.name(), false);
        if (TopLevelForm.definesFunction(reading)) {
          // The name belongs to the body around, and what follows it is a child.
          List<Part> function = parts.subList(i + 1, parts.size() - 1);
          int end = form.child(form.size() - 1).end();
          Role role = TopLevelForm.hasFixedParameters(reading) ? Role.DEFINED_FUNCTION : Role.NONE;
          lowerer.forms.child(
              shape,
              Slot.FIXED,
              defined,
              () ->
                  lowerer
                      .forms
                      .shape(reading, function)
                      .fragment(binder.name().end(), end, Effect.VALUE, role));
          i += function.size();
        }
      } else if (part instanceof Part.Operand operand) {
        Slot slot = isFunction(operand) ? Slot.FIXED : operand.slot().at(Slot.Timing.GUARDED);
        lowerer.forms.child(shape, slot, defined, () -> lowerer.forms.operand(operand));
      } else {
        Forms.text(part, shape);
      }
    }
  }
}
