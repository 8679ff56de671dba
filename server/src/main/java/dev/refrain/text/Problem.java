package dev.refrain.text;

/** Something wrong with a text, and where. */
public record Problem(Span span, String message) {
  public Problem shift(int distance) {
    return new Problem(span.shift(distance), message);
  }
}
