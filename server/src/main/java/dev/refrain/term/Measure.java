package dev.refrain.term;

/** How the size of a program is counted. */
public enum Measure {
  /** The number of atoms, the word {@code define} not counted. */
  ATOMS,
  /** The measure of the babble paper's tables: atoms, 1 for the corpus, 1 for each argument. */
  BABBLE
}
