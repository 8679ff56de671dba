package dev.refrain.program;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Item;
import dev.refrain.dialect.Source;
import dev.refrain.syntax.Form;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.util.Objects;

/** A top-level form of a program: where it stands and what it means. */
public record Entry(Source source, PlacedForm placed, Item item) {
  /** Whether the form is free of errors, and so may be learned from and edited. */
  public boolean isSound() {
    return !placed.broken() && item.problems().isEmpty();
  }

  /** A program has one entry for each form, and comparing or hashing an item is slow. */
  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }

  /** Whether it defines nothing that takes arguments, as a test does not. */
  public boolean definesNoFunction() {
    return item.definitions().stream()
        .noneMatch(it -> it.function() != null && !it.function().binders().isEmpty());
  }

  public Form form() {
    return placed.form();
  }

  /** A form without a datum, such as a comment, has no entry. */
  public Node datum() {
    return Objects.requireNonNull(form().datum());
  }

  public Expr expr() {
    return item.expr();
  }

  /** Where a span of the form is in the file. */
  public Location locate(Span inForm) {
    return new Location(source.path(), inForm.shift(placed.offset()));
  }

  /** The text of a span of the form. */
  public String text(Span inForm) {
    return inForm.of(form().text());
  }
}
