package dev.refrain.learn.topdown;

import dev.refrain.egraph.Cheapest;
import dev.refrain.egraph.Matcher;
import dev.refrain.learn.Scorer;
import dev.refrain.learn.SearchGraph;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Takes several functions from one search, each the best once those before it are called. A saving
 * seldom grows when another function is taken, so only the patterns that lead are judged again.
 */
public final class RunnersUp {
  /** A pattern and the most that it can save, as known when so many functions had been taken. */
  private record Entry(Matched found, long saving, int taken, boolean exact)
      implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      return Long.compare(other.saving, saving);
    }
  }

  private final Cheapest searched;
  private final PriorityQueue<Entry> entries = new PriorityQueue<>();
  private final @Nullable Term best;
  private final int least;
  private SearchGraph space;
  private int taken;

  RunnersUp(SearchGraph space, @Nullable Term best, List<Matched> finished, int least) {
    this.best = best;
    this.space = space;
    this.least = least;
    searched = space.cheapest();
    finished.forEach(found -> entries.add(new Entry(found, Long.MAX_VALUE, 0, false)));
  }

  /** The best function and then others, up to so many in all, while they save enough. */
  public List<Abstraction> take(int count) {
    List<Abstraction> functions = new ArrayList<>();
    Term body = best;
    while (body != null) {
      functions.add(Abstraction.of(body));
      if (functions.size() >= count) {
        break;
      }
      Abstraction local = new Abstraction(Abstraction.renumber(body));
      space = space.withCalls(Matcher.calls(local, space.graph()));
      taken++;
      body = next();
    }
    return functions;
  }

  private @Nullable Term next() {
    Scorer scorer = null;
    while (!entries.isEmpty()) {
      Entry entry = entries.remove();
      if (entry.taken < taken) {
        keep(entry.found, bound(entry.found), false);
      } else if (!entry.exact) {
        scorer = scorer == null ? new Scorer(space) : scorer;
        keep(entry.found, entry.found.saving(scorer, space.pricing()), true);
      } else {
        Term body = entry.found.pattern().body(searched, space.pricing());
        if (body != null) {
          return body;
        }
      }
    }
    return null;
  }

  private void keep(Matched found, long saving, boolean exact) {
    if (saving >= least) {
      entries.add(new Entry(found, saving, taken, exact));
    }
  }

  /** What a pattern saves if its sites do not overlap. */
  private long bound(Matched found) {
    Rows rows = found.rows();
    Cheapest cheapest = space.cheapest();
    int callPrice = found.pattern().callPrice(space.pricing());
    long total = -found.pattern().price;
    for (int row = 0, best = 0; row < rows.count(); row++) {
      int site = rows.site(row);
      int gain = cheapest.cost(site) - callPrice - space.detour(site);
      for (int i = 0; i < rows.arguments(); i++) {
        gain -= cheapest.cost(rows.classAt(row, i));
      }
      best = row > 0 && site == rows.site(row - 1) ? best : 0;
      total += (long) space.weight(site) * Math.max(0, gain - best);
      best = Math.max(best, gain);
    }
    return total;
  }
}
