package dev.refrain.benchmarks.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One direction of an equation. A constant that starts with {@code ?} stands for any code. */
record Equation(Code from, Code to) {
  private static final Pattern LINE = Pattern.compile("[^:]+:(.+?)(<?)=>(.+)");

  static List<Equation> read(String text, Function<String, Code> side) {
    List<Equation> equations = new ArrayList<>();
    for (String line : lines(text)) {
      Matcher parts = LINE.matcher(line);
      if (!parts.matches()) {
        throw new Rejected("this is no equation: " + line);
      }
      Code left = side.apply(parts.group(1));
      Code right = side.apply(parts.group(3));
      equations.add(new Equation(left, right));
      if (!parts.group(2).isEmpty()) {
        equations.add(new Equation(right, left));
      }
    }
    return equations;
  }

  static List<String> lines(String text) {
    return text.replaceAll("//.*", "").lines().filter(it -> !it.isBlank()).toList();
  }

  static boolean isHole(Code part) {
    return part.kind() == Code.Kind.CONSTANT && part.label().startsWith("?");
  }
}
