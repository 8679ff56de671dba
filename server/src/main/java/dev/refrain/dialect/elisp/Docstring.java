package dev.refrain.dialect.elisp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Words the documentation of a new function. It says only what is sure to be true, which is who
 * calls it, and names each argument as checkdoc wants.
 */
final class Docstring {
  /** The first line starts in the third column, and has two quotation marks. */
  private static final int WIDTH = 74;

  private Docstring() {}

  /** With its quotation marks. */
  static String of(List<String> parameters, List<String> callers) {
    List<String> arguments =
        parameters.stream().map(it -> escaped(it.toUpperCase(Locale.ROOT))).toList();
    String taken =
        arguments.isEmpty() ? "" : "\n" + filled("The caller supplies " + listed(arguments) + ".");
    return '"' + summary(callers) + taken + '"';
  }

  /** As many callers as fit on the line. */
  private static String summary(List<String> callers) {
    for (int shown = callers.size(); shown > 0; shown--) {
      List<String> names = new ArrayList<>();
      callers.subList(0, shown).forEach(it -> names.add("`" + escaped(it) + "'"));
      names.addAll(shown < callers.size() ? List.of("others") : List.of());
      String summary = "Subroutine of " + listed(names) + ".";
      if (summary.length() <= WIDTH) {
        return summary;
      }
    }
    return "Do a part of the caller's work.";
  }

  private static String listed(List<String> words) {
    int last = words.size() - 1;
    return last == 0
        ? words.get(0)
        : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
  }

  private static String filled(String sentence) {
    StringBuilder text = new StringBuilder();
    int column = 0;
    for (String word : sentence.split(" ", -1)) {
      boolean breaks = column > 0 && column + 1 + word.length() > WIDTH;
      text.append(breaks ? "\n" : column > 0 ? " " : "").append(word);
      column = (breaks || column == 0 ? 0 : column + 1) + word.length();
    }
    return text.toString();
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\\\").replace("\"", "\\\"");
  }
}
