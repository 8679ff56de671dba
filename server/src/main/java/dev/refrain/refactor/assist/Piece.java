package dev.refrain.refactor.assist;

import dev.refrain.language.Entry;
import dev.refrain.text.Location;
import dev.refrain.text.Span;

/** A part of how an operator is written. */
sealed interface Piece {
  /** Text that is copied as it is. */
  record Text(String text) implements Piece {}

  /** A line break, then an indentation that counts from the column where the operator starts. */
  record Break(int indent) implements Piece {}

  /** A comment, known by where it was written. */
  record Comment(Location location, String text) implements Piece {
    static Comment of(Entry entry, Span inForm) {
      return new Comment(entry.locate(inForm), entry.text(inForm));
    }
  }

  record Child(int index) implements Piece {}

  /** The name of one of the variables that the code {@link Code#spells spells}. */
  record Name(int index) implements Piece {}
}
