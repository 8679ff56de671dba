package dev.refrain.syntax;

import dev.refrain.text.Span;

/**
 * A form at its offset in a file.
 *
 * @param broken whether it has a syntax error, may be a part of a neighbour that has one, or is in
 *     {@linkplain SyntaxTree#doubtAbout doubt}; such a form is never learned from or edited
 */
public record PlacedForm(Form form, int offset, boolean broken) {
  public PlacedForm asBroken() {
    return new PlacedForm(form, offset, true);
  }

  public int end() {
    return offset + form.text().length();
  }

  public Span span() {
    return new Span(offset, end());
  }

  /** Where one of the form's nodes is in the file. */
  public Span span(Node node) {
    return node.span().shift(offset);
  }
}
