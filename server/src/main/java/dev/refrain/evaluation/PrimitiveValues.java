package dev.refrain.evaluation;

import dev.refrain.dialect.Numbers;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Arithmetic, Booleans and the drawing language: what their names mean unless they are defined. */
final class PrimitiveValues {
  /** Lets a count such as {@code (/ 0.6 0.2)}, a hair short of 3, be 3. */
  private static final double ROUNDING = 1e-9;

  private PrimitiveValues() {}

  private record Arguments(String callee, List<Object> values) {
    <T> T get(int index, Class<T> type, String kind) {
      if (index < values.size()) {
        Unknown.need(values.get(index), type);
      }
      if (index >= values.size() || !type.isInstance(values.get(index))) {
        throw new CannotRun("'" + callee + "' needs " + kind + " as argument " + (index + 1));
      }
      return type.cast(values.get(index));
    }

    double number(int index) {
      return get(index, Double.class, "a number");
    }

    /** How many of the arguments, which must be truth values, are true. */
    long trues() {
      return indices().filter(i -> get(i, Boolean.class, "#t or #f")).count();
    }

    Figure figure(int index) {
      return get(index, Figure.class, "a figure");
    }

    Transform transform(int index) {
      return get(index, Transform.class, "a transform");
    }

    IntStream indices() {
      return IntStream.range(0, values.size());
    }
  }

  static Object named(String name) {
    return switch (name) {
      case "l" -> new Figure.Mark(Stroke.LINE);
      case "c" -> new Figure.Mark(Stroke.CIRCLE);
      case "r" -> new Figure.Mark(Stroke.rectangle(1, 1));
      case "empt" -> new Figure.Group(List.of());
      case "r_s" ->
          fixed(name, 2, a -> new Figure.Mark(Stroke.rectangle(a.number(0), a.number(1))));
      case "M" ->
          fixed(name, 4, a -> Transform.of(a.number(0), a.number(1), a.number(2), a.number(3)));
      case "T" -> fixed(name, 2, a -> new Figure.Moved(a.figure(0), a.transform(1)));
      case "C" -> variadic(name, a -> new Figure.Group(a.indices().mapToObj(a::figure).toList()));
      case "repeat" ->
          fixed(
              name,
              3,
              a ->
                  new Figure.Repeated(a.figure(0), (int) (a.number(1) + ROUNDING), a.transform(2)));
      case "pi" -> Math.PI;
      case "+" -> fold(name, 0, (x, y) -> x + y);
      case "-" -> fold(name, 0, (x, y) -> x - y);
      case "*" -> fold(name, 1, (x, y) -> x * y);
      case "/" -> fold(name, 1, (x, y) -> x / y);
      case "max" -> fold(name, Double.NEGATIVE_INFINITY, Math::max);
      case "min" -> fold(name, Double.POSITIVE_INFINITY, Math::min);
      case "pow" -> fixed(name, 2, a -> StrictMath.pow(a.number(0), a.number(1)));
      case "abs" -> fixed(name, 1, a -> Math.abs(a.number(0)));
      case "sqrt" -> fixed(name, 1, a -> StrictMath.sqrt(a.number(0)));
      case "sin" -> fixed(name, 1, a -> StrictMath.sin(a.number(0)));
      case "cos" -> fixed(name, 1, a -> StrictMath.cos(a.number(0)));
      case "tan" -> fixed(name, 1, a -> StrictMath.tan(a.number(0)));
      case "#t", "#f" -> name.equals("#t");
      case "not" -> fixed(name, 1, a -> !isTrue(a.values.get(0)));
      case "NOT" -> fixed(name, 1, a -> a.trues() == 0);
      case "AND" -> variadic(name, a -> a.trues() == a.values.size());
      case "OR" -> variadic(name, a -> a.trues() > 0);
      case "XOR" -> fixed(name, 2, a -> a.trues() == 1);
      case "=" -> comparison(name, (x, y) -> x.doubleValue() == y.doubleValue());
      case "<" -> comparison(name, (x, y) -> x < y);
      case ">" -> comparison(name, (x, y) -> x > y);
      case "<=" -> comparison(name, (x, y) -> x <= y);
      case ">=" -> comparison(name, (x, y) -> x >= y);
      default -> number(name);
    };
  }

  /**
   * Like {@link #named}, but without a value where a drawing makes do: for a result that is not
   * finite, and for a number of copies that is not a natural number.
   */
  static Object exact(String name) {
    Object meaning = named(name);
    if (!(meaning instanceof Procedure procedure)) {
      return finite(meaning);
    }
    return (Procedure)
        (arguments, depth) -> {
          Object result = finite(procedure.call(arguments, depth));
          if (result instanceof Figure.Repeated repeated
              && (repeated.copies() < 0 || repeated.copies() != (double) arguments.get(1))) {
            throw new CannotRun("'" + name + "' needs a natural number as argument 2");
          }
          return result;
        };
  }

  private static Object finite(Object value) {
    if (value instanceof Double number && !Double.isFinite(number)) {
      throw new CannotRun("a number is infinite or undefined");
    }
    return value;
  }

  static boolean isTrue(Object value) {
    Unknown.need(value, Boolean.class);
    return !value.equals(false);
  }

  static void checkCount(String callee, int expected, List<Object> arguments) {
    if (arguments.size() != expected) {
      String noun = expected == 1 ? " argument" : " arguments";
      throw new CannotRun(callee + " takes " + expected + noun + ", not " + arguments.size());
    }
  }

  private static double number(String atom) {
    if (!Numbers.looksNumeric(atom) || !atom.matches("[-+]?\\d*\\.?\\d*([eE][-+]?\\d+|/\\d+)?")) {
      throw new CannotRun("'" + atom + "' is not part of the drawing language");
    }
    String[] fraction = atom.split("/", 2);
    double numerator = Double.parseDouble(fraction[0]);
    return fraction.length == 1 ? numerator : numerator / Double.parseDouble(fraction[1]);
  }

  private static Procedure variadic(String name, Function<Arguments, Object> body) {
    return (arguments, depth) -> body.apply(new Arguments(name, arguments));
  }

  private static Procedure fixed(String name, int arity, Function<Arguments, Object> body) {
    return variadic(
        name,
        arguments -> {
          checkCount("'" + name + "'", arity, arguments.values);
          return body.apply(arguments);
        });
  }

  /** As in Scheme, a single operand is combined with the identity: {@code (- 2)} is -2. */
  private static Procedure fold(String name, double identity, DoubleBinaryOperator operator) {
    return variadic(
        name,
        a ->
            a.values.size() < 2
                ? operator.applyAsDouble(identity, a.number(0))
                : a.indices().mapToDouble(a::number).reduce(operator).orElseThrow());
  }

  private static Procedure comparison(String name, BiPredicate<Double, Double> test) {
    return fixed(name, 2, a -> test.test(a.number(0), a.number(1)));
  }
}
