package dev.refrain.equations;

import dev.refrain.term.Term;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Names equations after what they say, each differently. */
final class Names {
  private static final Map<String, String> SIGNS =
      Map.of(
          "+",
          "add",
          "-",
          "subtract",
          "*",
          "multiply",
          "/",
          "divide",
          "=",
          "equal",
          "<",
          "less",
          ">",
          "greater",
          "<=",
          "at-most",
          ">=",
          "at-least");

  private final Set<String> taken;

  Names(Collection<String> taken) {
    this.taken = new HashSet<>(taken);
  }

  String next(Conjecture equation) {
    String stem = stem(equation);
    String name = stem;
    for (int number = 2; !taken.add(name); number++) {
      name = stem + "-" + number;
    }
    return name;
  }

  private static String stem(Conjecture equation) {
    Term left = equation.left();
    Term right = equation.right();
    List<String> before = words(left);
    List<String> after = words(right);
    List<Term> uses = Variables.usesIn(left);
    String head = before.get(0);
    boolean oneOperator = Set.copyOf(before).size() == 1;
    boolean repeats = uses.size() > equation.variables().size();
    boolean spellsConstants = left.atoms() > before.size() + uses.size();
    if (uses.isEmpty() && right.arity() == 0) {
      return "fold-to-" + word(right.op().name().replaceFirst("^-", "minus-"));
    }
    if (Variables.isVariable(right)) {
      if (spellsConstants) {
        return head + "-identity";
      }
      if (repeats) {
        return head + (before.size() == 1 ? "-twice" : "-absorbs");
      }
      return oneOperator && before.size() == 2 ? "double-" + head : joined(before) + "-cancels";
    }
    if (oneOperator && before.equals(after) && before.size() <= 2 && equation.saving() == 0) {
      return head + (before.size() == 1 ? "-commutes" : "-associates");
    }
    if (after.isEmpty()) {
      return joined(before) + "-is-" + word(right.op().name());
    }
    if (equation.saving() > 0 && head.equals(after.get(0)) && !repeats) {
      return "merge-" + head;
    }
    if (equation.saving() > 0 && repeats && before.containsAll(after)) {
      return after.containsAll(before) ? "factor-" + after.get(0) : head + "-absorbs";
    }
    return joined(before) + "-to-" + joined(after);
  }

  private static List<String> words(Term side) {
    return Operator.namesIn(side).stream().map(Names::word).toList();
  }

  private static String joined(List<String> words) {
    return words.stream().distinct().limit(2).collect(Collectors.joining("-"));
  }

  private static String word(String operator) {
    String letters =
        operator
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\p{N}._]+", "-")
            .replaceAll("^-|-$", "");
    return SIGNS.getOrDefault(operator, letters.isEmpty() ? "operator" : letters);
  }
}
