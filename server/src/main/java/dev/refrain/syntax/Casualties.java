package dev.refrain.syntax;

import dev.refrain.text.Lines;
import java.util.List;

/**
 * Marks as broken the forms that read well but, given an error near them, are not what they seem.
 */
final class Casualties {
  private Casualties() {}

  static void mark(String text, List<PlacedForm> forms) {
    int lastAtMargin = 0;
    int unmarked = 0;
    int lastUnclosedString = -1;
    for (int i = 0; i < forms.size(); i++) {
      PlacedForm placed = forms.get(i);
      boolean atMargin = placed.offset() == 0 || Lines.isBreak(text.charAt(placed.offset() - 1));
      if (atMargin && placed.form().datum() != null) {
        lastAtMargin = i;
      }
      // A list closed too early spills its tail, and its local names, onto the top level.
      if (has(placed, FormReader.STRAY_BRACKET)) {
        markBroken(forms, Math.max(lastAtMargin, unmarked), i);
        unmarked = i;
      }
      if (has(placed, FormTokens.UNCLOSED_STRING)) {
        lastUnclosedString = i;
      }
    }
    // A missing quote swaps strings and code from the first string that runs over its line.
    for (int i = 0; i < lastUnclosedString; i++) {
      Node datum = forms.get(i).form().datum();
      if (datum != null && hasMultilineString(datum)) {
        markBroken(forms, i, lastUnclosedString);
        break;
      }
    }
  }

  private static boolean has(PlacedForm placed, String message) {
    return placed.broken()
        && placed.form().problems().stream().anyMatch(problem -> problem.message().equals(message));
  }

  private static boolean hasMultilineString(Node node) {
    return node.any(it -> it.isString() && Lines.hasBreak(it.text()));
  }

  private static void markBroken(List<PlacedForm> forms, int from, int to) {
    for (int i = from; i < to; i++) {
      forms.set(i, forms.get(i).asBroken());
    }
  }
}
