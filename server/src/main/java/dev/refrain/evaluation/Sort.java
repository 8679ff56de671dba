package dev.refrain.evaluation;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A kind of value that an equation's variable can stand for. */
public enum Sort {
  TRUTH(Boolean.class),
  NUMBER(Double.class),
  TRANSFORM(Transform.class),
  FIGURE(Figure.class),
  /** A function of one number, such as a signal in time. */
  FUNCTION(Procedure.class);

  public static final List<Sort> ALL = List.of(values());

  private static final List<Object> EDGE_NUMBERS =
      List.of(
          0.0,
          1.0,
          -1.0,
          2.0,
          -2.0,
          0.5,
          -0.5,
          0.1,
          Math.PI,
          1e-9,
          1e6,
          -1e6,
          0x1p53,
          Double.MIN_VALUE,
          Double.MAX_VALUE,
          -Double.MAX_VALUE,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          Double.NaN);

  private static final List<Object> EDGE_TRANSFORMS =
      List.of(
          Transform.IDENTITY,
          Transform.of(0, 0, 0, 0),
          Transform.of(-1, 0, 0, 0),
          Transform.of(1, 0, 3, 0),
          Transform.of(1, Math.PI / 2, 0, 0),
          Transform.of(Double.POSITIVE_INFINITY, 0, 0, 0));

  private static final List<Object> EDGE_FIGURES =
      Stream.of("empt", "l", "c", "r").map(PrimitiveValues::named).toList();

  private static final List<Object> EDGE_FUNCTIONS =
      Stream.<Object>concat(
              Stream.of(parabola(0, 1, 0)),
              EDGE_NUMBERS.stream().map(it -> parabola(0, 0, (Double) it)))
          .toList();

  private final Class<?> type;

  Sort(Class<?> type) {
    this.type = type;
  }

  public static @Nullable Sort of(Object value) {
    for (Sort sort : ALL) {
      if (sort.type.isInstance(value)) {
        return sort;
      }
    }
    return null;
  }

  static Sort ofType(Class<?> type) {
    return ALL.stream().filter(sort -> sort.type == type).findAny().orElseThrow();
  }

  /** A value with nothing special about it. A number may serve as a small count. */
  public Object ordinary(Random random) {
    return switch (this) {
      case TRUTH -> random.nextBoolean();
      case NUMBER -> random.nextInt(3) == 0 ? random.nextInt(1, 5) + 0.0 : random.nextDouble(-3, 5);
      case TRANSFORM -> transform(random);
      case FIGURE -> new Figure.Moved(new Figure.Mark(Stroke.LINE), transform(random));
      case FUNCTION ->
          parabola(random.nextDouble(-1, 1), random.nextDouble(-2, 2), random.nextDouble(-3, 3));
    };
  }

  /** The values on which a law that is nearly true tends to fail. */
  List<Object> edges() {
    return switch (this) {
      case TRUTH -> List.of(false, true);
      case NUMBER -> EDGE_NUMBERS;
      case TRANSFORM -> EDGE_TRANSFORMS;
      case FIGURE -> EDGE_FIGURES;
      case FUNCTION -> EDGE_FUNCTIONS;
    };
  }

  private static Transform transform(Random random) {
    return Transform.of(
        random.nextDouble(0.5, 2),
        random.nextDouble(-3, 3),
        random.nextDouble(-4, 4),
        random.nextDouble(-4, 4));
  }

  private static Procedure parabola(double square, double linear, double constant) {
    return (arguments, depth) -> {
      PrimitiveValues.checkCount("a function", 1, arguments);
      Unknown.need(arguments.get(0), Double.class);
      if (!(arguments.get(0) instanceof Double x)) {
        throw new CannotRun("a function needs a number");
      }
      return (square * x + linear) * x + constant;
    };
  }
}
