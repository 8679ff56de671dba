package dev.refrain.learn.topdown;

import dev.refrain.learn.Scorer;
import dev.refrain.term.Pricing;

/** A pattern and its matches. */
record Matched(Pattern pattern, Rows rows) {
  /** What a finished pattern saves, with overlapping sites counted once. */
  int saving(Scorer scorer, Pricing pricing) {
    int[] arguments = new int[rows.arguments()];
    for (int row = 0; row < rows.count(); row++) {
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = rows.classAt(row, i);
      }
      scorer.addCall(rows.site(row), arguments);
    }
    return scorer.gain(pattern.callPrice(pricing)) - pattern.price;
  }
}
