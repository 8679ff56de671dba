package dev.refrain.dialect.scheme;

import dev.refrain.dialect.Definition;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Item;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Shape;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Slot;
import dev.refrain.term.Template;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers a top-level form: a definition, an expression, or a library or {@code begin} of those. */
final class TopLevel {
  private final SchemeEnvironment environment;
  private final List<Definition> definitions = new ArrayList<>();

  private TopLevel(SchemeEnvironment environment) {
    this.environment = environment;
  }

  static Item lower(Node form, SchemeEnvironment environment) {
    TopLevel top = new TopLevel(environment);
    Expr expr = environment.sealed().contains(form) ? Shape.sealed(form) : top.form(form);
    return new Item(expr, top.definitions, List.of());
  }

  private Expr form(Node form) {
    if (!Modules.isLibrary(form) && !form.head().equals("begin")) {
      return member(form);
    }
    List<Node> inner = form.from(Modules.isLibrary(form) ? 2 : 1);
    List<Expr> children =
        inner.stream().map(it -> Modules.isLibrary(it) ? member(it) : form(it)).toList();
    int frame = form.atoms() - inner.stream().mapToInt(Node::atoms).sum();
    String template = "(" + form.head() + (" " + Template.CHILD).repeat(children.size()) + ")";
    return Expr.of(
        Op.part(template, frame, Effect.WRITES, Collections.nCopies(children.size(), Slot.CLOSED)),
        form,
        children);
  }

  /** Which locals are assigned is known only after one pass, so a form that has some gets two. */
  private Expr member(Node form) {
    Lowerer lowerer = new Lowerer(environment, Set.of());
    Member member = environment.sealed().contains(form) ? null : member(form, lowerer);
    if (member != null && !lowerer.assigned().isEmpty()) {
      member = member(form, new Lowerer(environment, lowerer.assigned()));
    }
    if (member == null || lowerer.isUnsafe()) {
      namesDefinedBy(form).forEach(name -> definitions.add(new Definition(name, null, null)));
      return Shape.sealed(form);
    }
    definitions.addAll(member.definitions);
    return member.expr;
  }

  private record Member(Expr expr, List<Definition> definitions) {}

  private @Nullable Member member(Node form, Lowerer lowerer) {
    if (Definers.isDefine(form) && lowerer.isKeyword(form.head())) {
      return form.child(1).isList() ? procedure(form, lowerer) : variable(form, lowerer);
    }
    if (form.head().equals("define-values")
        && lowerer.isKeyword(form.head())
        && form.size() == 3
        && Formals.names(form.child(1)) != null) {
      Shape shape =
          Shape.of(form.head())
              .word(form.child(1).flat())
              .child(Slot.CLOSED, lowerer.expression(form.child(2)));
      return new Member(
          shape.part(form, Effect.WRITES),
          namesDefinedBy(form).stream().map(name -> new Definition(name, null, null)).toList());
    }
    return environment.mayDefine(form.head()) || Modules.isDeclaration(form)
        ? null
        : new Member(lowerer.expression(form), List.of());
  }

  private @Nullable Member procedure(Node form, Lowerer lowerer) {
    Node header = form.child(1);
    if (!Atoms.isName(header.head()) || form.size() < 3) {
      return null;
    }
    Shape start = Shape.of(form.head()).open().word(header.head());
    Shape shape = lowerer.procedures.addRest(start, form.head(), header.from(1), form.from(2));
    if (shape == null) {
      return null;
    }
    Expr whole = shape.part(form, Effect.VALUE);
    return new Member(
        whole,
        List.of(
            function(
                header.child(0),
                whole,
                Formals.isFixed(header),
                form.head().equals("define-inlinable"))));
  }

  private @Nullable Member variable(Node form, Lowerer lowerer) {
    if (form.size() != 3 || !Atoms.isName(form.child(1))) {
      return null;
    }
    Node init = form.child(2);
    Expr value = lowerer.initialValue(init);
    Expr whole =
        Shape.of(form.head())
            .word(form.child(1).text())
            .child(Slot.STRICT, value)
            .part(form, Effect.VALUE);
    boolean lambda = value.op().kind() == Op.Kind.PART && init.head().equals("lambda");
    return new Member(
        whole,
        List.of(
            lambda
                ? function(form.child(1), value, Formals.isFixed(init.child(1)), false)
                : new Definition(form.child(1), null, null)));
  }

  /** A procedure can be seen into if its name never means anything else. */
  private Definition function(Node name, Expr function, boolean fixedArity, boolean inlinable) {
    return fixedArity
            && environment.meaning(name.text()) instanceof Meaning.Value value
            && value.isSettled()
            && !inlinable
        ? new Definition(name, function.child(function.children().size() - 1), function)
        : new Definition(name, null, null);
  }

  private List<Node> namesDefinedBy(Node form) {
    RecordType record = RecordType.of(form);
    if (record != null) {
      return record.names();
    }
    if (!environment.mayDefine(form.head()) || form.size() < 2 || Modules.isDeclaration(form)) {
      return List.of();
    }
    List<Node> names =
        form.head().equals("define-values")
            ? Formals.names(form.child(1))
            : List.of(Atoms.definedName(form.child(1)));
    return names == null ? List.of() : names.stream().filter(Atoms::isName).toList();
  }
}
