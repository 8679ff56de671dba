package dev.refrain.benchmarks.judge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Judges by running the code, and so takes no equation on trust. */
public final class Behaviour {
  private static final Pattern VARIABLE = Pattern.compile("\\?[^\\s()]+");
  private static final double TOLERANCE = 1e-6;

  private Behaviour() {}

  /**
   * Tries equations about gates on their whole truth tables, and returns how many there are.
   *
   * @throws Rejected if one is false
   */
  public static int requireTrue(String equations) {
    Machine machine = new Machine("");
    List<String> lines = Equation.lines(equations);
    for (String line : lines) {
      List<Datum> sides = Datum.ofSource(line.substring(line.indexOf(':') + 1));
      List<String> variables =
          VARIABLE.matcher(line).results().map(MatchResult::group).distinct().toList();
      for (int row = 0; row < 1 << variables.size(); row++) {
        Map<String, Object> values = new HashMap<>();
        for (int i = 0; i < variables.size(); i++) {
          values.put(variables.get(i), (row >> i & 1) == 1);
        }
        if (!machine.run(sides.get(0), values).equals(machine.run(sides.get(2), values))) {
          throw new Rejected(line + " is false for " + values);
        }
      }
    }
    return lines.size();
  }

  /** How many of the drawings in a file leave other ink in the file that was learned from it. */
  public static int changedDrawings(String before, String after) {
    Machine old = new Machine(before);
    Machine now = new Machine(after);
    if (old.programs.size() != now.programs.size()) {
      throw new Rejected(old.programs.size() + " drawings became " + now.programs.size());
    }
    int changed = 0;
    for (int i = 0; i < old.programs.size(); i++) {
      List<double[]> one = old.draw(old.programs.get(i));
      List<double[]> other = now.draw(now.programs.get(i));
      changed += covers(one, other) && covers(other, one) ? 0 : 1;
    }
    return changed;
  }

  private static boolean covers(List<double[]> marks, List<double[]> others) {
    return others.stream().allMatch(other -> marks.stream().anyMatch(mark -> same(mark, other)));
  }

  /** A segment may run either way. */
  private static boolean same(double[] one, double[] other) {
    return one.length == other.length
        && (same(one, other, 0) || (one.length == 4 && same(one, other, 2)));
  }

  private static boolean same(double[] one, double[] other, int shift) {
    return IntStream.range(0, one.length)
        .allMatch(i -> Math.abs(one[i] - other[(i + shift) % one.length]) < TOLERANCE);
  }
}
