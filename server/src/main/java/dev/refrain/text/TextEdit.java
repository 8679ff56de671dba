package dev.refrain.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Replaces a span of a text. */
public record TextEdit(Span span, String replacement) {
  public static TextEdit insert(int offset, String text) {
    return new TextEdit(Span.at(offset), text);
  }

  public TextEdit shift(int distance) {
    return new TextEdit(span.shift(distance), replacement);
  }

  /** Applies edits that are in text order and do not overlap. */
  public static String apply(String text, List<TextEdit> edits) {
    StringBuilder result = new StringBuilder(text.length());
    int copied = 0;
    for (TextEdit edit : edits) {
      if (edit.span.start() < copied) {
        throw new IllegalArgumentException("edits overlap at offset " + edit.span.start());
      }
      result.append(text, copied, edit.span.start()).append(edit.replacement);
      copied = edit.span.end();
    }
    return result.append(text, copied, text.length()).toString();
  }

  private int growth() {
    return replacement.length() - span.length();
  }

  /** How much longer some edits make the text up to an offset. */
  public static int growthBefore(List<TextEdit> edits, int offset) {
    return edits.stream()
        .filter(edit -> edit.span.end() <= offset)
        .mapToInt(TextEdit::growth)
        .sum();
  }

  /** The edits that do what some do and then others, given the text between the two. */
  public static List<TextEdit> compose(List<TextEdit> first, String middle, List<TextEdit> second) {
    List<TextEdit> composed = new ArrayList<>();
    int growth = 0;
    int i = 0;
    int j = 0;
    while (i < first.size() || j < second.size()) {
      // A stretch of the middle text, grown until it holds every edit that touches it.
      int start =
          Math.min(
              i < first.size() ? first.get(i).span.start() + growth : Integer.MAX_VALUE,
              j < second.size() ? second.get(j).span.start() : Integer.MAX_VALUE);
      int end = start;
      int oldStart = start - growth;
      List<TextEdit> inside = new ArrayList<>();
      while (true) {
        if (i < first.size() && first.get(i).span.start() + growth <= end) {
          growth += first.get(i).growth();
          end = Math.max(end, first.get(i++).span.end() + growth);
        } else if (j < second.size() && second.get(j).span.start() <= end) {
          end = Math.max(end, second.get(j).span.end());
          inside.add(second.get(j++).shift(-start));
        } else {
          break;
        }
      }
      composed.add(
          new TextEdit(
              new Span(oldStart, end - growth), apply(middle.substring(start, end), inside)));
    }
    return composed;
  }

  /**
   * Two lists of edits to one text, as one; null if they overlap. An edit that both make is made
   * once.
   */
  public static @Nullable List<TextEdit> join(List<TextEdit> one, List<TextEdit> other) {
    List<TextEdit> all = new ArrayList<>(one);
    other.stream().filter(edit -> !edit.span.isEmpty() || !one.contains(edit)).forEach(all::add);
    all.sort(
        Comparator.comparingInt((TextEdit edit) -> edit.span.start())
            .thenComparingInt(edit -> edit.span.end()));
    List<TextEdit> joined = new ArrayList<>();
    for (TextEdit edit : all) {
      TextEdit last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (last == null || last.span.end() < edit.span.start()) {
        joined.add(edit);
      } else if (last.span.end() == edit.span.start() && last.standsApartFrom(edit)) {
        // Editors disagree on the order of two edits at one place.
        joined.set(
            joined.size() - 1,
            new TextEdit(
                new Span(last.span.start(), edit.span.end()), last.replacement + edit.replacement));
      } else {
        return null;
      }
    }
    return joined;
  }

  private boolean standsApartFrom(TextEdit next) {
    return !replacement.equals(replacement.stripTrailing())
        || !next.replacement.equals(next.replacement.stripLeading());
  }
}
