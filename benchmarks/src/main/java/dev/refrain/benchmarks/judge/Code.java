package dev.refrain.benchmarks.judge;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/**
 * A lambda term in normal form, with de Bruijn indices. The constructors reduce as they build, so
 * two programs are the same up to inlining just when their terms are equal.
 *
 * @param label a constant's name, or the tag of a variable or a function
 * @param number a variable's index, or how many variables a function binds
 * @param reach one more than the highest index that is free here
 */
record Code(Kind kind, String label, int number, List<Code> parts, int reach) {
  enum Kind {
    CONSTANT,
    VARIABLE,
    FUNCTION,
    CALL
  }

  private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)");

  static Code constant(String name) {
    return new Code(Kind.CONSTANT, name, 0, List.of(), 0);
  }

  /** A constant that, if it is a number, equals every other spelling of its value. */
  static Code byValue(String word) {
    boolean decimal = DECIMAL.matcher(word).matches();
    return constant(decimal ? new BigDecimal(word).stripTrailingZeros().toPlainString() : word);
  }

  static Code variable(int index, String tag) {
    return new Code(Kind.VARIABLE, tag, index, List.of(), index + 1);
  }

  static Code function(int variables, String tag, Code body) {
    return new Code(
        Kind.FUNCTION, tag, variables, List.of(body), Math.max(0, body.reach - variables));
  }

  /** The call of this code, or its body if it is a function of so many arguments. */
  Code call(List<Code> arguments) {
    int count = arguments.size();
    if (kind == Kind.FUNCTION && number == count) {
      return parts
          .get(0)
          .mapFree(
              0,
              (free, depth) ->
                  free.number - depth < count
                      ? arguments.get(count - 1 - (free.number - depth)).lifted(depth)
                      : variable(free.number - count, free.label));
    }
    List<Code> all = new ArrayList<>(count + 1);
    all.add(this);
    all.addAll(arguments);
    int most = 0;
    for (Code part : all) {
      most = Math.max(most, part.reach);
    }
    return new Code(Kind.CALL, "", 0, all, most);
  }

  private Code lifted(int binders) {
    return mapFree(0, (free, depth) -> variable(free.number + binders, free.label));
  }

  private Code mapFree(int depth, BiFunction<Code, Integer, Code> replacement) {
    if (reach <= depth) {
      return this;
    }
    return switch (kind) {
      case VARIABLE -> replacement.apply(this, depth);
      case FUNCTION -> function(number, label, parts.get(0).mapFree(depth + number, replacement));
      default -> {
        List<Code> mapped = parts.stream().map(part -> part.mapFree(depth, replacement)).toList();
        yield mapped.get(0).call(mapped.subList(1, mapped.size()));
      }
    };
  }
}
