package dev.refrain.egraph;

import com.carrotsearch.hppc.LongIntHashMap;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the operands that keep each other's company in many lists, by merging the commonest pairs
 * round after round, as byte-pair encoding does. In a list that commutes, any two may pair up; in
 * any other, only neighbours.
 *
 * <pre>
 * p a q b        p (a b) q
 * b r a     →    (a b) r
 * </pre>
 */
final class Grouper {
  private static final int MAX_ROUNDS = 40;

  /** With how many of its likeliest companions an operand is tried, where order does not matter. */
  private static final int COMPANIONS = 3;

  /**
   * An operand, or a group of them.
   *
   * @param key the same for items that count as alike
   * @param position of the operand, or of the group's leftmost, in its list
   */
  record Item(int key, int position, List<Item> members) {
    boolean isGroup() {
      return !members.isEmpty();
    }
  }

  /** One list, whose items are replaced as they merge. */
  static final class Row {
    final boolean commutes;
    List<Item> items;

    Row(boolean commutes, List<Item> items) {
      this.commutes = commutes;
      this.items = items;
    }
  }

  private interface PairVisitor {
    void visit(int one, int other, long pair);
  }

  private final List<Row> rows;
  private final LongIntHashMap keysOfPairs = new LongIntHashMap();
  private final int firstGroupKey;
  private int[] counts = {};

  private Grouper(List<Row> rows, int keys) {
    this.rows = rows;
    firstGroupKey = keys;
  }

  /** Groups the items of some rows, whose keys count from 0 and are all below a limit. */
  static void group(List<Row> rows, int keys) {
    Grouper grouper = new Grouper(rows, keys);
    List<Row> active = rows;
    for (int round = 0; round < MAX_ROUNDS && !active.isEmpty(); round++) {
      active = grouper.round(active);
    }
    grouper.dissolveRareGroups();
  }

  private int keys() {
    return firstGroupKey + keysOfPairs.size();
  }

  /** Returns the rows in which something has merged. */
  private List<Row> round(List<Row> active) {
    counts = new int[keys()];
    long[] company = new long[keys()];
    for (int i = 0; i < active.size(); i++) {
      for (Item item : active.get(i).items) {
        counts[item.key]++;
        company[item.key] += Term.mix(i, 1);
      }
    }
    // Items that stand in the very same rows come next to each other.
    Comparator<Item> likeliest =
        Comparator.<Item>comparingInt(item -> -counts[item.key])
            .thenComparingLong(item -> company[item.key])
            .thenComparingInt(Item::key);
    LongIntHashMap pairs = new LongIntHashMap();
    for (Row row : active) {
      if (row.commutes) {
        row.items.sort(likeliest);
      }
      forEachPair(row, (one, other, pair) -> pairs.addTo(pair, 1));
    }
    return active.stream().filter(row -> merge(row, pairs)).toList();
  }

  private void forEachPair(Row row, PairVisitor visitor) {
    List<Item> items = row.items;
    for (int i = 0; i < items.size(); i++) {
      int left = items.get(i).key;
      int end = Math.min(items.size(), i + 1 + (row.commutes ? COMPANIONS : 1));
      for (int j = i + 1; j < end && counts[left] > 1; j++) {
        int right = items.get(j).key;
        boolean swap = row.commutes && right < left;
        if (counts[right] > 1) {
          visitor.visit(i, j, (long) (swap ? right : left) << 32 | (swap ? left : right));
        }
      }
    }
  }

  /** Two items merge if neither has a commoner pair. Ties are broken alike in every row. */
  private boolean merge(Row row, LongIntHashMap pairs) {
    List<Item> items = row.items;
    long[] best = new long[items.size()];
    forEachPair(
        row,
        (one, other, pair) -> {
          best[one] = Math.max(best[one], score(pair, pairs));
          best[other] = Math.max(best[other], score(pair, pairs));
        });
    @Nullable Item[] merged = items.toArray(new Item[0]);
    forEachPair(
        row,
        (one, other, pair) -> {
          long score = score(pair, pairs);
          if (score > 0 && score == best[one] && score == best[other]) {
            if (!keysOfPairs.containsKey(pair)) {
              keysOfPairs.put(pair, keys());
            }
            int position = Math.min(items.get(one).position, items.get(other).position);
            merged[one] =
                new Item(
                    keysOfPairs.get(pair), position, List.of(items.get(one), items.get(other)));
            merged[other] = null;
            best[one] = 0;
            best[other] = 0;
          }
        });
    row.items = new ArrayList<>(Stream.of(merged).filter(Objects::nonNull).toList());
    return row.items.size() < items.size();
  }

  private static long score(long pair, LongIntHashMap pairs) {
    int count = pairs.get(pair);
    return count < 2 ? 0 : (long) count << 32 | Term.mix(pair, 0) >>> 32;
  }

  private void dissolveRareGroups() {
    counts = new int[keys()];
    rows.forEach(row -> row.items.forEach(this::count));
    for (Row row : rows) {
      row.items = kept(row.items, 1, row.commutes);
      row.items.sort(Comparator.comparingInt(Item::position));
    }
  }

  private void count(Item item) {
    counts[item.key]++;
    if (item.key >= firstGroupKey) {
      item.members.forEach(this::count);
    }
  }

  /** A group stays one only if it is commoner than what is around it. */
  private List<Item> kept(List<Item> items, int around, boolean commutes) {
    List<Item> kept = new ArrayList<>();
    for (Item item : items) {
      if (item.key < firstGroupKey) {
        kept.add(item);
      } else if (counts[item.key] > around) {
        List<Item> members = kept(item.members, counts[item.key], commutes);
        if (commutes) {
          members.sort(Comparator.comparingInt(Item::key));
        }
        kept.add(new Item(item.key, item.position, members));
      } else {
        kept.addAll(kept(item.members, around, commutes));
      }
    }
    return kept;
  }
}
