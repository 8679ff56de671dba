package dev.refrain.text;

/** A half-open range of UTF-16 offsets. */
public record Span(int start, int end) {
  public Span {
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("not a span: " + start + ".." + end);
    }
  }

  public static Span at(int offset) {
    return new Span(offset, offset);
  }

  public int length() {
    return end - start;
  }

  public boolean isEmpty() {
    return start == end;
  }

  public boolean contains(Span other) {
    return start <= other.start && other.end <= end;
  }

  /** Whether a cursor at this offset is in the span or at either edge. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  public boolean overlaps(Span other) {
    return start < other.end && other.start < end;
  }

  /** How many characters two spans have in common. */
  public int overlap(Span other) {
    return Math.max(0, Math.min(end, other.end) - Math.max(start, other.start));
  }

  public Span shift(int distance) {
    return new Span(start + distance, end + distance);
  }

  public String of(String text) {
    return text.substring(start, end);
  }
}
