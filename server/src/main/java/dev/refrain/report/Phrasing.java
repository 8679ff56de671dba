package dev.refrain.report;

import dev.refrain.refactor.extract.LearnedLibrary;

/** The phrases that several reports share. */
public final class Phrasing {
  private Phrasing() {}

  /** With commas. A formatter would load the locales, which is a visible part of a short run. */
  public static String number(int value) {
    StringBuilder digits = new StringBuilder(Integer.toString(value));
    for (int at = digits.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** A number and its noun, as in "1 site" and "2 sites". */
  public static String count(int value, String noun) {
    return number(value) + " " + noun + (value == 1 ? "" : "s");
  }

  static String worth(LearnedLibrary.Function function) {
    return count(function.uses(), "use") + ", saves " + count(function.saves(), "node");
  }

  /** The outcome of the batch job in one sentence. */
  public static String total(LearnedLibrary library) {
    return total(library, "Learned", "nothing worth a function");
  }

  static String total(LearnedLibrary library, String verb, String nothing) {
    int before = library.sizeBefore();
    int after = library.sizeAfter();
    if (library.functions().isEmpty() && after == before) {
      return "Found " + nothing + " in " + count(before, "node") + ".";
    }
    long permille = Math.round(1000.0 * Math.abs(before - after) / Math.max(before, 1));
    String percent = (after > before ? "-" : "") + permille / 10 + "." + permille % 10 + "%";
    String sizes =
        number(before) + " -> " + number(after) + " nodes, saves " + number(before - after);
    return verb
        + " "
        + count(library.functions().size(), "function")
        + ": "
        + sizes
        + " ("
        + percent
        + ").";
  }

  static String equations(LearnedLibrary library) {
    return "Relies on the equations "
        + String.join(", ", library.equations())
        + ". They may also have shortened code outside the sites.";
  }
}
