package dev.refrain.testing;

import dev.refrain.testing.Value.Failure;
import dev.refrain.testing.Value.Items;
import dev.refrain.testing.Value.Num;
import dev.refrain.testing.Value.Primitive;
import dev.refrain.testing.Value.Symbolic;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** The primitives that the {@link Evaluator} computes. Any other builds a symbolic value. */
final class Primitives {
  private Primitives() {}

  static Value call(
      Primitive callee, List<Value> arguments, BiFunction<Value, List<Value>, Value> apply) {
    return switch (callee.name()) {
      case "+" -> arithmetic(callee, arguments, BigDecimal::add);
      case "-" -> arithmetic(callee, arguments, BigDecimal::subtract);
      case "*" -> arithmetic(callee, arguments, (a, b) -> a.multiply(b, MathContext.DECIMAL64));
      case "/" -> arithmetic(callee, arguments, Primitives::divide);
      case "max" -> arithmetic(callee, arguments, BigDecimal::max);
      case "min" -> arithmetic(callee, arguments, BigDecimal::min);
      case "=" -> comparison(arguments, order -> order == 0);
      case "<" -> comparison(arguments, order -> order < 0);
      case ">" -> comparison(arguments, order -> order > 0);
      case "not" -> Value.of(!last(arguments, 1).isTrue());
      case "null?" -> Value.of(last(arguments, 1) instanceof Items list && list.items().isEmpty());
      case "pair?" -> Value.of(last(arguments, 1) instanceof Items list && !list.items().isEmpty());
      case "list" -> new Items(arguments);
      case "car" -> pair(last(arguments, 1)).get(0);
      case "cdr" -> new Items(pair(last(arguments, 1)).stream().skip(1).toList());
      case "length" -> new Num(BigDecimal.valueOf(items(last(arguments, 1)).size()));
      case "cons" -> new Items(prepend(items(last(arguments, 2)), arguments.get(0)));
      case "map" ->
          new Items(
              items(last(arguments, 2)).stream()
                  .map(item -> apply.apply(arguments.get(0), List.of(item)))
                  .toList());
      case "error" -> throw new Failure();
      default -> symbolic(callee, arguments);
    };
  }

  static Value symbolic(Value callee, List<Value> arguments) {
    return new Symbolic(prepend(arguments, callee));
  }

  private static Value arithmetic(
      Value callee, List<Value> arguments, BinaryOperator<BigDecimal> operation) {
    if (arguments.size() < 2 || arguments.stream().anyMatch(Primitives::isUnknown)) {
      return symbolic(callee, arguments);
    }
    return new Num(arguments.stream().map(Primitives::number).reduce(operation).orElseThrow());
  }

  private static boolean isUnknown(Value value) {
    return value instanceof Symbolic || value instanceof Primitive;
  }

  private static BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
    if (divisor.signum() == 0) {
      throw new Failure();
    }
    return dividend.divide(divisor, MathContext.DECIMAL64);
  }

  private static Value comparison(List<Value> arguments, IntPredicate holds) {
    Value right = last(arguments, 2);
    return Value.of(
        arguments.stream().noneMatch(Primitives::isUnknown)
            && holds.test(number(arguments.get(0)).compareTo(number(right))));
  }

  /** The last of exactly so many arguments. */
  private static Value last(List<Value> arguments, int arity) {
    if (arguments.size() != arity) {
      throw new Failure();
    }
    return arguments.get(arity - 1);
  }

  private static BigDecimal number(Value value) {
    if (value instanceof Num number) {
      return number.value();
    }
    throw new Failure();
  }

  private static List<Value> items(Value value) {
    if (value instanceof Items list) {
      return list.items();
    }
    throw new Failure();
  }

  private static List<Value> pair(Value value) {
    if (items(value).isEmpty()) {
      throw new Failure();
    }
    return items(value);
  }

  private static List<Value> prepend(List<Value> rest, Value first) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }
}
