package dev.refrain.lsp.handlers;

import dev.refrain.ide.Usage;
import java.util.stream.Collectors;

/** The phrases that titles, hints and hovers share. */
final class Wording {
  private static final int BRIEF_LENGTH = 60;

  private Wording() {}

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Claims nothing about code beyond the project, and gives no count that may be wrong. */
  static String uses(Usage usage) {
    if (usage.doubt() != null) {
      return "Find uses";
    }
    return count(usage.uses().size(), "use") + (usage.exported() ? " in this project" : "");
  }

  static String saving(int nodes) {
    return nodes < 0 ? "costs " + count(-nodes, "node") : "saves " + count(nodes, "node");
  }

  static String gain(int sites, int saving) {
    return "(" + count(sites, "site") + ", " + saving(saving) + ")";
  }

  static String sentence(String phrase) {
    return Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1) + ".";
  }

  /** Code on one short line. */
  static String brief(String code) {
    return shorten(code.lines().map(String::strip).collect(Collectors.joining(" ")), BRIEF_LENGTH);
  }

  static String shorten(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    return text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length)
        + "…";
  }
}
