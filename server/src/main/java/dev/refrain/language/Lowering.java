package dev.refrain.language;

import dev.refrain.syntax.Node;

/**
 * Turns syntax into terms, given what a program's other forms declare. Two equal lowerings give the
 * same items, so a program keeps its items for as long as its lowering stays equal.
 */
public interface Lowering {
  Item lower(Node form);

  /** Whether a name means something even where the program does not define it. */
  boolean isKeyword(String name);
}
