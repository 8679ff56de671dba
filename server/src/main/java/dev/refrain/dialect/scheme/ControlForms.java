package dev.refrain.dialect.scheme;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Shape;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Slot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the forms that decide what runs when. Each method gives null for a shape that is not R7RS.
 */
final class ControlForms {
  private static final Slot TAIL = new Slot(0, Slot.Timing.STRICT, Slot.Opening.VALUES);

  private final Lowerer lowerer;

  ControlForms(Lowerer lowerer) {
    this.lowerer = lowerer;
  }

  @Nullable Expr lower(Node node) {
    if (node.size() < 2) {
      return null;
    }
    return switch (node.head()) {
      case "if" ->
          node.size() == 3 || node.size() == 4 ? operands(node, Slot.STRICT, Effect.PURE) : null;
      case "and", "or" -> operands(node, node.size() == 2 ? TAIL : Slot.STRICT, Effect.PURE);
      case "begin" ->
          lowerer
              .sequence(Shape.of("begin"), Slot.Timing.STRICT, List.of(), node.from(1))
              .form(node, Effect.PURE);
      case "when", "unless" ->
          lowerer
              .sequence(tested(node), Slot.Timing.GUARDED, List.of(), node.from(2))
              .form(node, Effect.PURE);
      case "cond" -> clauses(node, Shape.of("cond"), node.from(1), Slot.STRICT, List.of());
      case "case" -> clauses(node, tested(node), node.from(2), Slot.CLOSED, List.of());
      case "delay", "delay-force" -> promise(node);
      case "parameterize" -> parameterize(node);
      case "guard" -> guard(node);
      default -> null;
    };
  }

  /** A form whose operands, after the first, are branches. */
  Expr operands(Node node, Slot first, Effect effect) {
    Shape shape = Shape.of(node.head());
    for (int i = 1; i < node.size(); i++) {
      shape.child(i == 1 ? first : Lowerer.BRANCH, lowerer.expression(node.child(i)));
    }
    return shape.form(node, effect);
  }

  private Shape tested(Node node) {
    return Shape.of(node.head()).child(Slot.STRICT, lowerer.expression(node.child(1)));
  }

  private @Nullable Expr promise(Node node) {
    Slot delayed = new Slot(0, Slot.Timing.DELAYED, Slot.Opening.VALUES);
    return node.size() == 2 ? operands(node, delayed, Effect.ALLOCATES) : null;
  }

  private @Nullable Expr clauses(
      Node node, Shape shape, List<Node> clauses, Slot firstTest, List<Node> names) {
    Effect effect = addClauses(shape, clauses, firstTest, names);
    return effect == null ? null : shape.form(node, effect);
  }

  /** Returns what the clauses do themselves. A closed first slot means that they hold data. */
  private @Nullable Effect addClauses(
      Shape shape, List<Node> clauses, Slot firstTest, List<Node> names) {
    boolean data = firstTest.equals(Slot.CLOSED);
    if (!clauses.stream().allMatch(clause -> isClause(clause, data))) {
      return null;
    }
    Effect effect = Effect.PURE;
    Slot slot = firstTest;
    for (Node clause : clauses) {
      Node test = clause.child(0);
      shape.open();
      if (isAuxiliary(test, "else", names)) {
        shape.word("else");
      } else if (data) {
        shape.child(Slot.CLOSED, OpaqueCode.literal(test));
      } else {
        lowerer.child(shape, slot, names, () -> lowerer.expression(test));
      }
      if (clause.size() == 3 && isAuxiliary(clause.child(1), "=>", names)) {
        lowerer.child(
            shape.word("=>"), Slot.GUARDED, names, () -> lowerer.expression(clause.child(2)));
        effect = Effect.WRITES;
      } else {
        lowerer.sequence(shape, Slot.Timing.GUARDED, names, clause.from(1));
      }
      shape.close();
      slot = Lowerer.BRANCH;
    }
    return effect;
  }

  /** Guile's {@code (generator guard => receiver)} is no clause here. */
  private static boolean isClause(Node clause, boolean data) {
    return clause.isList()
        && clause.size() > 0
        && (!data || clause.child(0).isList() || clause.child(0).isAtom("else"))
        && clause.children().stream()
            .noneMatch(
                part ->
                    part.isAtom(".")
                        || (part.isAtom("=>")
                            && !(clause.size() == 3 && part.equals(clause.child(1)))));
  }

  private boolean isAuxiliary(Node node, String keyword, List<Node> names) {
    return node.isAtom(keyword)
        && lowerer.isKeyword(keyword)
        && names.stream().noneMatch(name -> name.isAtom(keyword));
  }

  private @Nullable Expr parameterize(Node node) {
    List<Node> bindings = node.child(1).children();
    if (node.size() < 3
        || !node.child(1).isList()
        || !bindings.stream().allMatch(it -> it.isList() && it.size() == 2)) {
      return null;
    }
    // A converter may run between any two of these, so none is evaluated surely first.
    Shape shape = Shape.of("parameterize").open();
    for (Node binding : bindings) {
      shape.open();
      binding.children().forEach(part -> shape.child(Slot.GUARDED, lowerer.expression(part)));
      shape.close();
    }
    return lowerer
        .body(shape.close(), Slot.Timing.GUARDED, List.of(), node.from(2))
        .form(node, Effect.WRITES);
  }

  private @Nullable Expr guard(Node node) {
    Node handler = node.child(1);
    if (node.size() < 3
        || !handler.isList()
        || handler.size() == 0
        || !Atoms.isName(handler.child(0))) {
      return null;
    }
    Shape shape = Shape.of("guard").open().binder(handler.child(0));
    if (addClauses(shape, handler.from(1), Lowerer.BRANCH, List.of(handler.child(0))) == null) {
      return null;
    }
    return lowerer
        .body(shape.close(), Slot.Timing.GUARDED, List.of(), node.from(2))
        .form(node, Effect.WRITES);
  }
}
