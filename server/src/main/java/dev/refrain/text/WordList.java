package dev.refrain.text;

import java.util.List;
import java.util.Set;

/** Reads a list of names that is written as one string, with blanks between them. */
public final class WordList {
  private WordList() {}

  public static List<String> of(String text) {
    return List.of(text.strip().split("\\s+"));
  }

  public static Set<String> setOf(String text) {
    return Set.copyOf(of(text));
  }
}
