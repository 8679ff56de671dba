package dev.refrain.lsp.handlers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the actions on a selection down to a few, and puts those for exactly the selection first.
 */
public final class Shortlist {
  private static final int MOST = 5;

  /** What an action is to a selection, in the order in which actions are listed. */
  enum Bearing {
    EXACT,
    WIDER,
    PREVIEW,
    QUICK_FIX,
    DISABLED
  }

  /** A function that an action makes or uses, and the ticket for its preview. */
  record Previewed(String name, Ticket ticket) {}

  /** An action as the client takes it. */
  public record Row(Object action, Offer offer, @Nullable Previewed function, Bearing bearing) {}

  private Shortlist() {}

  static List<Row> of(List<Row> all) {
    Set<List<Object>> kinds = new HashSet<>();
    List<Row> leading = new ArrayList<>();
    for (Row row : all) {
      if (kinds.add(List.of(row.offer, row.bearing))) {
        leading.add(row);
      }
    }
    List<Row> kept =
        all.stream()
            .sorted(Comparator.comparingInt(row -> urgency(row, leading.contains(row))))
            .limit(MOST)
            .toList();
    return inOrder(all.stream().filter(kept::contains).toList());
  }

  /** What is made of the selection itself goes before what a search has found there. */
  static List<Row> inOrder(List<Row> rows) {
    return rows.stream()
        .sorted(
            Comparator.comparing(Row::bearing).thenComparing(row -> !row.offer.needsSelection()))
        .toList();
  }

  /** The best of each kind comes before a second of any, which the preview also lists. */
  private static int urgency(Row row, boolean leads) {
    return switch (row.bearing) {
      case PREVIEW -> 0;
      case EXACT -> leads ? 1 : row.offer.needsSelection() ? 3 : 5;
      case WIDER -> leads ? 2 : 7;
      case QUICK_FIX -> 4;
      case DISABLED -> 6;
    };
  }
}
