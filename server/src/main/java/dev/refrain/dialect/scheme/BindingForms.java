package dev.refrain.dialect.scheme;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Shape;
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
      case "lambda", "lambda*" -> lambda(node);
      case "do" -> loop(node);
      default -> let(node);
    };
  }

  private @Nullable Expr lambda(Node node) {
    Shape shape =
        lowerer.procedures.add(Shape.of(node.head()), node.head(), node.child(1), node.from(2));
    return shape == null ? null : shape.form(node, Effect.VALUE);
  }

  private @Nullable Expr caseLambda(Node node) {
    Shape shape = Shape.of("case-lambda");
    for (Node clause : node.from(1)) {
      Shape inner =
          clause.isList() && clause.size() > 1
              ? lowerer.procedures.add(
                  new Shape().open(), node.head(), clause.child(0), clause.from(1))
              : null;
      if (inner == null) {
        return null;
      }
      shape.child(Slot.CLOSED, inner.part(clause, Effect.VALUE));
    }
    return shape.form(node, Effect.VALUE);
  }

  /** The bindings of a form of the {@code let} family, and the names bound before each. */
  private record Bindings(List<Node> pairs, List<Node> names, List<Integer> boundBefore) {
    static @Nullable Bindings of(String keyword, List<Node> loopName, Node list) {
      List<Node> names = new ArrayList<>(loopName);
      List<Integer> boundBefore = new ArrayList<>();
      for (Node pair : list.children()) {
        boolean wellFormed =
            pair.isList()
                && pair.size() == 2
                && (keyword.endsWith("-values") || pair.child(0).isAtom());
        List<Node> bound = wellFormed ? Formals.names(pair.child(0)) : null;
        if (bound == null) {
          return null;
        }
        boundBefore.add(names.size());
        names.addAll(bound);
      }
      boolean distinct = Formals.areDistinct(names.subList(loopName.size(), names.size()));
      return list.isList() && (distinct || keyword.startsWith("let*"))
          ? new Bindings(list.children(), names, boundBefore)
          : null;
    }
  }

  /** Every form of the {@code let} family, the named one too. */
  private @Nullable Expr let(Node node) {
    String keyword = node.head();
    boolean named = keyword.equals("let") && Atoms.isName(node.child(1)) && node.size() > 3;
    List<Node> loopName = named ? List.of(node.child(1)) : List.of();
    Bindings bindings = Bindings.of(keyword, loopName, node.child(1 + loopName.size()));
    if (bindings == null) {
      return null;
    }
    if (keyword.startsWith("letrec")
        && !bindings.pairs.stream().allMatch(pair -> lowerer.isLambda(pair.child(1)))) {
      bindings.names.forEach(lowerer::unsettle);
    }
    Shape shape = Formals.write(loopName, Shape.of(keyword)).open();
    for (int i = 0; i < bindings.pairs.size(); i++) {
      Formals.write(bindings.pairs.get(i).child(0), shape.open());
      addInit(shape, named ? "named let" : keyword, bindings, i).close();
    }
    return lowerer
        .body(shape.close(), Slot.Timing.GUARDED, bindings.names, node.from(2 + loopName.size()))
        .form(node, Effect.PURE);
  }

  private Shape addInit(Shape shape, String kind, Bindings bindings, int index) {
    Node init = bindings.pairs.get(index).child(1);
    return switch (kind) {
      case "letrec", "letrec*" ->
          lowerer.child(
              shape,
              lowerer.isLambda(init) ? LATER_INIT : Slot.GUARDED,
              bindings.names,
              () -> lowerer.initialValue(init));
      case "let*", "let*-values" ->
          lowerer.child(
              shape,
              index == 0 ? Slot.CLOSED : LATER_INIT,
              bindings.names.subList(0, bindings.boundBefore.get(index)),
              () -> lowerer.expression(init));
      case "named let" -> shape.child(Slot.STRICT, lowerer.expression(init));
      default -> shape.child(Slot.CLOSED, lowerer.expression(init));
    };
  }

  private static boolean isLoopVariable(Node variable) {
    return Atoms.isName(variable.head()) && (variable.size() == 2 || variable.size() == 3);
  }

  private @Nullable Expr loop(Node node) {
    List<Node> variables = node.child(1).children();
    Node exit = node.child(2);
    if (!node.child(1).isList()
        || !exit.isList()
        || exit.size() == 0
        || !variables.stream().allMatch(BindingForms::isLoopVariable)) {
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
