package dev.refrain.report;

import dev.refrain.refactor.LearnedLibrary;

/** A learned library for people to read. */
public final class Summary {
  private Summary() {}

  /** Each definition under a comment with its worth, then the total. */
  public static String of(LearnedLibrary library) {
    StringBuilder out = new StringBuilder();
    for (LearnedLibrary.Function function : library.functions()) {
      out.append("; ").append(Words.worth(function)).append('\n');
      out.append(function.definition().stripTrailing()).append("\n\n");
    }
    return out.append(total(library)).toString();
  }

  /** The total, and what it takes on trust. */
  public static String total(LearnedLibrary library) {
    String trust = library.equations().isEmpty() ? "" : Words.equations(library) + "\n";
    return Words.total(library) + "\n" + trust;
  }
}
