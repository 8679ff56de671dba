package dev.refrain.dialect.elisp;

import java.util.List;
import java.util.Locale;

/**
 * Words the documentation of a new function. It says only what is sure to be true, which is who
 * calls it, and names each argument as checkdoc wants.
 */
final class Docstring {
  /** The first line starts in the third column, and has two quotation marks. */
  private static final int WIDTH = 74;

  private static final int MOST_CALLERS = 3;
  private static final String PLAIN_SUMMARY = "Internal subroutine.";

  private Docstring() {}

  /** With its quotation marks. */
  static String of(List<String> parameters, List<String> callers) {
    List<String> arguments =
        parameters.stream().map(it -> escaped(it.toUpperCase(Locale.ROOT))).toList();
    String taken =
        arguments.isEmpty() ? "" : "\n" + filled("The caller supplies " + listed(arguments) + ".");
    return '"' + summary(callers) + taken + '"';
  }

  /** The first line must be a whole sentence, so callers that do not fit there go below it. */
  private static String summary(List<String> callers) {
    if (callers.isEmpty()) {
      return PLAIN_SUMMARY;
    }
    List<String> names = callers.stream().map(it -> "`" + escaped(it) + "'").toList();
    String summary = "Subroutine of " + listed(names) + ".";
    List<String> some = names.subList(0, Math.min(names.size(), MOST_CALLERS));
    return summary.length() <= WIDTH
        ? summary
        : PLAIN_SUMMARY + "\n" + filled("Its callers include " + listed(some) + ".");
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
