package dev.refrain.dialect.elisp;

import static dev.refrain.dialect.file.WordTables.EMACS_LISP;

import dev.refrain.code.Code;
import dev.refrain.term.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Words the documentation of a new function as checkdoc wants it: an order that names each
 * argument.
 */
final class Docstring {
  /** The first line starts in the third column, and has two quotation marks. */
  private static final int WIDTH = 74;

  private Docstring() {}

  /** With its quotation marks. */
  static String of(String name, List<String> parameters, Code body) {
    String summary = summary(name, body);
    List<String> arguments =
        parameters.stream().map(it -> escaped(it.toUpperCase(Locale.ROOT))).toList();
    String whole = summary + (arguments.isEmpty() ? "" : " for " + listed(arguments)) + ".";
    if (whole.length() <= WIDTH || arguments.isEmpty()) {
      return '"' + whole + '"';
    }
    return '"' + summary + ".\n" + filled("This depends on " + listed(arguments) + ".") + '"';
  }

  private static String summary(String name, Code body) {
    String own = name.substring(name.contains("--") ? name.indexOf("--") + 2 : 0);
    List<String> words = new ArrayList<>(List.of(own.split("[^\\p{L}\\p{N}]+", -1)));
    words.removeIf(word -> word.isEmpty() || word.matches("\\d+|helper|impl|internal|generic"));
    words.replaceAll(
        word -> word.equals("emacs") || word.equals("lisp") ? capitalized(word) : word);
    boolean test = words.size() > 1 && words.get(words.size() - 1).equals("p");
    String phrase = String.join(" ", words.subList(0, words.size() - (test ? 1 : 0)));
    String summary;
    if (phrase.isEmpty()) {
      summary = "Do the shared work";
    } else if (test) {
      summary = "Return non-nil if \\\"" + phrase + "\\\" holds";
    } else if (EMACS_LISP.has("verbs", words.get(0))) {
      summary = capitalized(phrase);
    } else {
      summary = (isCommand(body) ? "Handle the " : "Return the ") + phrase;
    }
    return summary.length() < WIDTH ? summary : "Do the shared work";
  }

  /** Whether code is run for what it does: it has several statements, or ends in a loop. */
  private static boolean isCommand(Code body) {
    Role role = body.op().role();
    if (body.op().isLink()) {
      return body.children().size() > 1
          && (body.child(1).op().isLink() || isCommand(body.child(0)));
    }
    boolean wraps =
        role == Role.LET
            || role == Role.LET_IN_ORDER
            || role == Role.BINDING
            || role == Role.CONDITIONAL
            || role == Role.DYNAMIC_CONTEXT;
    return role == Role.LOOP
        || role == Role.ASSIGNMENT
        || (wraps && !body.children().isEmpty() && isCommand(body.lastChild()));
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

  private static String capitalized(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\\\").replace("\"", "\\\"");
  }
}
