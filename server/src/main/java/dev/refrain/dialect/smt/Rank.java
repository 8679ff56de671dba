package dev.refrain.dialect.smt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The sorts that a function takes and gives. The last operand's serves any further ones.
 *
 * @param indices the variables that stand for those in a head such as {@code (_ extract 7 0)}
 */
record Rank(List<String> indices, List<Sort> operands, Sort result) {
  private static final Pattern TERM = Pattern.compile("([-+*]?)(\\w+)");

  /**
   * A well-sorted use.
   *
   * @param mixes whether an Int stands where another operand shows that a Real is meant
   */
  record Use(Sort result, boolean mixes) {}

  /** Null if the function does not take these. */
  @Nullable Use applied(List<String> givenIndices, List<Sort> given) {
    if (givenIndices.size() != indices.size()
        || given.size() < Math.min(1, operands.size())
        || (operands.isEmpty() && !given.isEmpty())) {
      return null;
    }
    Map<String, Sort> values = new HashMap<>();
    for (int i = 0; i < indices.size(); i++) {
      values.put(indices.get(i), Sort.named(givenIndices.get(i)));
    }
    boolean mixes = false;
    for (int i = 0; i < given.size(); i++) {
      Sort wanted = operands.get(Math.min(i, operands.size() - 1));
      Sort actual = given.get(i);
      if (!fits(wanted, actual, values)) {
        Sort bound = wanted.isVariable ? values.get(wanted.name) : wanted;
        if (bound == null
            || !bound.isNumber()
            || !actual.isNumber()
            || (!wanted.isVariable && bound.equals(Sort.INT))) {
          return null;
        }
        mixes |= wanted.isVariable;
        values.computeIfPresent(
            wanted.name, (variable, old) -> isFixedByAnother(variable) ? old : Sort.REAL);
      }
    }
    Sort sort =
        result.with(
            variable ->
                values.containsKey(variable) ? values.get(variable) : computed(variable, values));
    return sort == null ? null : new Use(sort, mixes);
  }

  /** As an array fixes the sorts of its indices and its values. */
  private boolean isFixedByAnother(String variable) {
    return operands.stream().anyMatch(it -> it.items.contains(Sort.variable(variable)));
  }

  private static boolean fits(Sort wanted, Sort actual, Map<String, Sort> values) {
    if (wanted.isVariable) {
      return values.computeIfAbsent(wanted.name, unbound -> actual).equals(actual);
    }
    if (wanted.items.isEmpty() || wanted.items.size() != actual.items.size()) {
      return wanted.equals(actual);
    }
    return IntStream.range(0, wanted.items.size())
        .allMatch(i -> fits(wanted.items.get(i), actual.items.get(i), values));
  }

  /** An index such as {@code I-J+1}, worked out from left to right. */
  private static @Nullable Sort computed(String formula, Map<String, Sort> values) {
    long value = 0;
    for (MatchResult term : TERM.matcher(formula).results().toList()) {
      String number = values.getOrDefault(term.group(2), Sort.named(term.group(2))).name;
      if (!number.matches("[0-9]{1,9}")) {
        return null;
      }
      long operand = Long.parseLong(number);
      value =
          term.group(1).equals("*")
              ? value * operand
              : term.group(1).equals("-") ? value - operand : value + operand;
    }
    return value > 0 ? Sort.named(Long.toString(value)) : null;
  }
}
