package dev.refrain.dialect.scheme;

import dev.refrain.dialect.Definition;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Item;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.Shape;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Statements;
import dev.refrain.dialect.lower.TopLevelForm;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Template;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Lowers a top-level form: a definition, an expression, or a library or {@code begin} of those. */
final class TopLevel {
  private final Names names;
  private final List<Definition> definitions = new ArrayList<>();

  private TopLevel(Names names) {
    this.names = names;
  }

  static Item lower(Node form, Names names) {
    TopLevel top = new TopLevel(names);
    return new Item(top.form(form, false), top.definitions, List.of());
  }

  /** Among a library's declarations, {@code begin} needs no import. */
  private Expr form(Node form, boolean inLibrary) {
    boolean block =
        form.head().equals("begin") && (inLibrary || names.row("begin").equals("begin"));
    if (!Modules.isLibrary(form) && !block) {
      return member(form);
    }
    List<Node> inner = Modules.contents(form);
    List<Expr> children =
        inner.stream()
            .map(it -> Modules.isLibrary(it) ? member(it) : form(it, Modules.isLibrary(form)))
            .toList();
    int frame = form.atoms() - inner.stream().mapToInt(Node::atoms).sum();
    String template = "(" + form.head() + (" " + Template.CHILD).repeat(children.size()) + ")";
    return Expr.of(
        Op.part(template, frame, Effect.WRITES, Collections.nCopies(children.size(), Slot.CLOSED))
            .withRole(Modules.isLibrary(form) ? Role.NONE : Role.BLOCK),
        form,
        children);
  }

  private Expr member(Node form) {
    if (Modules.isDeclaration(form)) {
      return Shape.sealed(form);
    }
    Item item = TopLevelForm.lower(form, names.semantics(), names.environment());
    if (Loads.exposesLocals(form)) {
      item.definitions().forEach(it -> definitions.add(new Definition(it.name(), null, null)));
      return Shape.sealed(form)
          .blockedBy(
              new Obstacle(form.head(), "shows its local variables to code that is elsewhere"));
    }
    item.definitions().forEach(definition -> definitions.add(trusted(definition, form)));
    if (item.definitions().isEmpty()) {
      namesDefinedBy(form).forEach(name -> definitions.add(new Definition(name, null, null)));
    }
    return item.expr();
  }

  /** A procedure can be seen into if its name never means anything else. */
  private Definition trusted(Definition definition, Node form) {
    return names.meaning(definition.name().text()) instanceof Meaning.Value value
            && value.isSettled()
            && !names.row(form.head()).equals("define-inlinable")
        ? definition
        : new Definition(definition.name(), null, null);
  }

  private List<Node> namesDefinedBy(Node form) {
    RecordType record = RecordType.of(form);
    if (record != null) {
      return record.names();
    }
    if (!names.mayDefine(form) || form.size() < 2) {
      return List.of();
    }
    Node target = form.child(1);
    List<Node> defined =
        names.row(form.head()).equals("define-values") && target.isList()
            ? target.children()
            : List.of(Statements.definedName(target));
    return defined.stream().filter(Atoms::isName).toList();
  }
}
