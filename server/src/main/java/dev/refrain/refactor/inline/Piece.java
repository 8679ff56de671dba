package dev.refrain.refactor.inline;

import dev.refrain.program.Entry;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A part of how an operator is written. */
sealed interface Piece {
  /** Text that is copied as it is. */
  record Text(String text) implements Piece {}

  /** A line break, then an indentation that counts from the column where the operator starts. */
  record Break(int indent) implements Piece {}

  /** A line break that another follows. */
  record BlankLine() implements Piece {}

  /** A comment, known by where it was written. */
  record Comment(Location location, String text) implements Piece {
    static Comment of(Entry entry, Span inForm) {
      return new Comment(entry.locate(inForm), entry.text(inForm));
    }

    /** The comments inside a span of a form. */
    static List<Comment> within(Entry entry, Span inForm) {
      List<Span> all = entry.form().comments();
      int found = Collections.binarySearch(all, inForm, Comparator.comparingInt(Span::start));
      return all.subList(found < 0 ? -found - 1 : found, all.size()).stream()
          .takeWhile(inForm::contains)
          .map(comment -> of(entry, comment))
          .toList();
    }
  }

  record Child(int index) implements Piece {}

  /** The name of one of the variables that the code {@link Code#spells spells}. */
  record Name(int index) implements Piece {}
}
