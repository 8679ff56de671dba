package dev.refrain.language.scheme;

import dev.refrain.language.Expr;
import dev.refrain.language.Shape;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Slot;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers the forms that bind variables. Each method gives null for a shape that is not R7RS. */
final class BindingForms {
  /**
   * No parameter stands for a whole initial value of a {@code let}: that would only rename it, and
   * the code inside the {@code let} makes the better function.
   */
  private static final Slot LATER_INIT = new Slot(0, Slot.Timing.GUARDED, Slot.Opening.NONE);

  private final Lowerer lowerer;

  BindingForms(Lowerer lowerer) {
    this.lowerer = lowerer;
  }

  @Nullable Expr lower(Node node) {
    if (node.head().equals("case-lambda")) {
      return caseLambda(node);
    }
    if (node.size() < 3) {
      return null;
    }
    return switch (node.head()) {
      case "lambda" -> lambda(node);
      case "do" -> loop(node);
      default -> let(node);
    };
  }

  private @Nullable Expr lambda(Node node) {
    List<Node> names = Formals.names(node.child(1));
    if (names == null) {
      return null;
    }
    Shape shape = Formals.write(node.child(1), Shape.of("lambda"));
    return lowerer.body(shape, Slot.Timing.DELAYED, names, node.from(2)).form(node, Effect.VALUE);
  }

  private @Nullable Expr caseLambda(Node node) {
    Shape shape = Shape.of("case-lambda");
    for (Node clause : node.from(1)) {
      List<Node> names =
          clause.isList() && clause.size() > 1 ? Formals.names(clause.child(0)) : null;
      if (names == null) {
        return null;
      }
      Shape inner = Formals.write(clause.child(0), new Shape().open());
      shape.child(
          Slot.CLOSED,
          lowerer
              .body(inner, Slot.Timing.DELAYED, names, clause.from(1))
              .part(clause, Effect.VALUE));
    }
    return shape.form(node, Effect.VALUE);
  }

  /** Every form of the {@code let} family, the named one too. */
  private @Nullable Expr let(Node node) {
    String keyword = node.head();
    boolean named = keyword.equals("let") && Atoms.isName(node.child(1)) && node.size() > 3;
    boolean recursive = keyword.startsWith("letrec");
    boolean sequential = keyword.startsWith("let*");
    boolean values = keyword.endsWith("-values");
    Node bindings = node.child(named ? 2 : 1);
    List<Node> names = new ArrayList<>(named ? List.of(node.child(1)) : List.of());
    List<Integer> boundBefore = new ArrayList<>();
    for (Node binding : bindings.children()) {
      List<Node> bound =
          binding.isList() && binding.size() == 2 && (values || binding.child(0).isAtom())
              ? Formals.names(binding.child(0))
              : null;
      if (bound == null) {
        return null;
      }
      boundBefore.add(names.size());
      names.addAll(bound);
    }
    if (!bindings.isList()
        || !(sequential || Formals.areDistinct(names.subList(named ? 1 : 0, names.size())))) {
      return null;
    }
    if (recursive
        && !bindings.children().stream().allMatch(binding -> lowerer.isLambda(binding.child(1)))) {
      names.forEach(lowerer::unsettle);
    }
    Shape shape = (named ? Shape.of(keyword).binder(node.child(1)) : Shape.of(keyword)).open();
    for (int i = 0; i < bindings.size(); i++) {
      Node init = bindings.child(i).child(1);
      Formals.write(bindings.child(i).child(0), shape.open());
      if (recursive) {
        Slot slot =
            new Slot(
                0,
                Slot.Timing.GUARDED,
                lowerer.isLambda(init) ? Slot.Opening.NONE : Slot.Opening.ANY);
        lowerer.child(shape, slot, names, () -> lowerer.initialValue(init));
      } else {
        Slot slot = named ? Slot.STRICT : sequential && i > 0 ? LATER_INIT : Slot.CLOSED;
        lowerer.child(
            shape,
            slot,
            names.subList(0, sequential ? boundBefore.get(i) : 0),
            () -> lowerer.expression(init));
      }
      shape.close();
    }
    return lowerer
        .body(shape.close(), Slot.Timing.GUARDED, names, node.from(named ? 3 : 2))
        .form(node, Effect.PURE);
  }

  private @Nullable Expr loop(Node node) {
    List<Node> variables = node.child(1).children();
    Node exit = node.child(2);
    if (!node.child(1).isList()
        || !exit.isList()
        || exit.size() == 0
        || !variables.stream()
            .allMatch(
                it ->
                    it.isList()
                        && (it.size() == 2 || it.size() == 3)
                        && Atoms.isName(it.child(0)))) {
      return null;
    }
    List<Node> names = variables.stream().map(variable -> variable.child(0)).toList();
    if (!Formals.areDistinct(names)) {
      return null;
    }
    Shape shape = Shape.of("do").open();
    for (Node variable : variables) {
      shape
          .open()
          .binder(variable.child(0))
          .child(Slot.STRICT, lowerer.expression(variable.child(1)));
      variable
          .from(2)
          .forEach(
              step -> lowerer.child(shape, Slot.GUARDED, names, () -> lowerer.expression(step)));
      shape.close();
    }
    lowerer.child(
        shape.close().open(), Slot.GUARDED, names, () -> lowerer.expression(exit.child(0)));
    lowerer.sequence(shape, Slot.Timing.GUARDED, names, exit.from(1)).close();
    return lowerer
        .sequence(shape, Slot.Timing.GUARDED, names, node.from(3))
        .form(node, Effect.PURE);
  }
}
