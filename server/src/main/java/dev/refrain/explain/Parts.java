package dev.refrain.explain;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Obstacle;
import dev.refrain.explain.Explanation.Item;
import dev.refrain.program.Entry;
import dev.refrain.program.Global;
import dev.refrain.program.Nodes;
import dev.refrain.program.Occurrence;
import dev.refrain.program.Occurrences;
import dev.refrain.program.Program;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Says what each part of a form is: a name that is bound, an expression, or the form's own text.
 */
final class Parts {
  private static final int MAX_ITEMS = 20;

  /** An expression in a form, and the place that it has there. */
  private record Operand(Slot slot, List<Node> sees, boolean isStatement) {}

  private final Program program;
  private final Entry entry;
  private final Quoting quoting;
  private final Map<Span, Operand> operands = new HashMap<>();
  private final Set<Span> binders = new HashSet<>();

  Parts(Program program, Entry entry, Quoting quoting) {
    this.program = program;
    this.entry = entry;
    this.quoting = quoting;
  }

  List<Item> of(Node node) {
    Expr form = formAround(entry, node);
    Node whole = Nodes.covering(entry, form.span());
    List<Item> items = new ArrayList<>();
    if (!whole.equals(node)) {
      items.add(new Item(node.flat(), "is no expression by itself, but a part of the form below"));
    }
    items.add(new Item(whole.flat(), kind(form, whole)));
    if (form.obstacle() == null
        && form.op().kind() != Op.Kind.OPAQUE
        && !Occurrences.isOpaque(form.op())) {
      collect(form, new Operand(Slot.STRICT, List.of(), false));
      (whole.head().isEmpty() ? whole.children() : whole.from(1))
          .forEach(part -> describe(part, form, items));
    }
    return items.size() <= MAX_ITEMS
        ? items
        : Stream.concat(
                items.stream().limit(MAX_ITEMS),
                Stream.of(new Item("…", "and " + (items.size() - MAX_ITEMS) + " more parts")))
            .toList();
  }

  /** The innermost expression or top-level form that holds a node. */
  static Expr formAround(Entry entry, Node node) {
    return entry.expr().pathTo(node.span()).stream()
        .reduce(
            (outer, inner) ->
                isGlue(inner, entry) || Occurrences.isOpaque(outer.op()) ? outer : inner)
        .orElseThrow();
  }

  /** Whether an expression only holds others together, as a sequence or a clause does. */
  private static boolean isGlue(Expr expr, Entry entry) {
    boolean definition = expr.op().role() == Role.DEFINITION || expr.obstacle() != null;
    return expr.op().isLink()
        || (expr.op().kind() == Op.Kind.PART && !definition)
        || !Nodes.covering(entry, expr.span()).span().equals(expr.span());
  }

  private void collect(Expr form, Operand outer) {
    form.binders().forEach(binder -> binders.add(binder.span()));
    for (int i = 0; i < form.children().size(); i++) {
      Expr child = form.child(i);
      Slot slot =
          form.op().isLink() || outer.slot.timing() != Slot.Timing.STRICT
              ? outer.slot
              : form.op().slot(i);
      Operand place =
          new Operand(
              slot,
              Stream.concat(outer.sees.stream(), form.bindersOf(i).stream()).toList(),
              form.op().isLink() && i == 0);
      if (isGlue(child, entry)) {
        collect(child, place);
      } else if (!child.span().isEmpty()) {
        operands.put(child.span(), place);
      }
    }
  }

  private String kind(Expr form, Node node) {
    Op op = form.op();
    Obstacle obstacle = form.obstacle();
    if (obstacle != null) {
      return "is left as it is, because " + obstacle;
    }
    if (Occurrences.isOpaque(op)) {
      return "is left as it is, as Refrain does not look into such forms";
    }
    String what =
        switch (op.kind()) {
          case CALL -> "is a call";
          case OPAQUE -> "is data, which is not evaluated";
          case ATOM, VARIABLE -> "is an expression";
          default -> role(op.role(), node);
        };
    boolean runs =
        op.kind() == Op.Kind.CALL || (op.kind() == Op.Kind.FORM && !op.role().isFunction());
    return what
        + (runs && !program.dialect().substitutes()
            ? ". As a whole it " + effect(form.term().effect())
            : "");
  }

  private static String role(Role role, Node node) {
    return switch (role) {
      case DEFINITION, DEFINED_FUNCTION -> "is a definition";
      case FUNCTION, OTHER_FUNCTION -> "makes a function";
      case LET -> "binds variables, and no value sees any of them";
      case LET_IN_ORDER -> "binds variables, and each value sees those before it";
      case BINDING, LOCAL_FUNCTIONS -> "binds names";
      case BLOCK -> "runs statements in order";
      case IF, CONDITIONAL, AND, OR -> "chooses which of its operands to run";
      case LOOP -> "is a loop";
      case ASSIGNMENT -> "is an assignment";
      case TEMPLATE -> "is data with expressions in it";
      default -> node.isList() ? "is a special form" : "is a collection";
    };
  }

  static String effect(Effect effect) {
    return switch (effect) {
      case VALUE, PURE -> "only computes";
      case READS -> "depends on state, and changes none";
      case ALLOCATES -> "makes a new object";
      case WRITES -> "may have any effect";
    };
  }

  private void describe(Node part, Expr form, List<Item> items) {
    Operand operand = operands.get(part.span());
    if (entry.item().definitions().stream().anyMatch(it -> it.name().span().equals(part.span()))) {
      items.add(new Item(part.flat(), "is the name that it defines"));
    } else if (binders.contains(part.span())) {
      items.add(new Item(part.flat(), "is a variable that it binds"));
    } else if (operand != null) {
      items.add(new Item(part.flat(), operand(part, operand, form)));
    } else if (part.any(
        it ->
            operands.containsKey(it.span())
                || binders.contains(it.span())
                || entry.item().definitions().stream()
                    .anyMatch(defined -> defined.name().equals(it)))) {
      part.children().forEach(inner -> describe(inner, form, items));
    } else {
      items.add(new Item(part.flat(), "is not evaluated"));
    }
  }

  private String operand(Node part, Operand operand, Expr form) {
    if (program.dialect().substitutes()) {
      return "is text, in which parameters are replaced" + sees(operand);
    }
    if (form.op().role() == Role.ASSIGNMENT && form.child(0).span().equals(part.span())) {
      return "is what it assigns";
    }
    if (form.op().kind() == Op.Kind.CALL && form.child(0).span().equals(part.span())) {
      return "is the function that is called";
    }
    String when =
        switch (operand.slot.timing()) {
          case STRICT -> "runs once";
          case GUARDED ->
              form.op().role() == Role.LET || form.op().role() == Role.LET_IN_ORDER
                  ? "runs in its turn"
                  : "may run late, often or never";
          case DELAYED -> "runs when the function is called";
        };
    return (operand.isStatement ? "is a statement that " : "is an expression that ")
        + when
        + sees(operand);
  }

  private static String sees(Operand operand) {
    return operand.sees.isEmpty()
        ? ""
        : ". It sees " + operand.sees.stream().map(Node::text).collect(Collectors.joining(", "));
  }

  /** The variables that the forms around a node bind for it, the outermost first. */
  List<Item> scope(Node node) {
    List<Expr> path = entry.expr().pathTo(node.span());
    Map<String, Item> items = new LinkedHashMap<>();
    for (int i = 1; i < path.size(); i++) {
      Expr parent = path.get(i - 1);
      for (Node binder : parent.bindersOf(parent.children().indexOf(path.get(i)))) {
        items.put(
            binder.text(),
            new Item(binder.text(), "is bound at " + quoting.place(entry.locate(binder.span()))));
      }
    }
    return List.copyOf(items.values());
  }

  Item word(Node leaf) {
    Optional<Occurrence> occurrence =
        program.references().in(entry).stream()
            .filter(it -> leaf.span().contains(it.span()))
            .findFirst();
    String otherwise =
        program.dialect().isName(leaf.text()) && leaf.isAtom()
            ? "is a word of the form around it, or data"
            : "is a literal";
    return new Item(leaf.text(), occurrence.map(this::name).orElse(otherwise));
  }

  private String name(Occurrence name) {
    Node binder = name.binder();
    Global global = program.references().definition(name);
    if (name.role() == Occurrence.Role.MENTION) {
      return "stands in code that is not looked into, where it may be a use, a binding or data";
    }
    if (name.role() == Occurrence.Role.DECLARATION) {
      return binder == null ? "is defined here" : "is a local variable, which is bound here";
    }
    return binder != null
        ? "is the local variable that is bound at " + quoting.place(entry.locate(binder.span()))
        : global != null
            ? "is the name that is defined at " + quoting.place(global.location())
            : "is a name that the project does not define";
  }
}
