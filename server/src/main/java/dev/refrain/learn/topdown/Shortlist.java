package dev.refrain.learn.topdown;

import dev.refrain.learn.Candidate;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The best few candidates so far, whatever the order in which they were offered. */
final class Shortlist {
  /** Of two that save the same, the one with fewer parameters, and then the larger. */
  private static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparingInt((Candidate candidate) -> -candidate.saving())
          .thenComparingInt(candidate -> candidate.abstraction().parameters().size())
          .thenComparing(Candidate::abstraction, Comparator.reverseOrder());

  private final int capacity;
  private final List<Candidate> best = new ArrayList<>();
  private @Nullable Term bestBody;
  private int bar;

  Shortlist(int capacity, int minSaving) {
    this.capacity = capacity;
    bar = minSaving;
  }

  Shortlist copy() {
    Shortlist copy = new Shortlist(capacity, bar);
    copy.best.addAll(best);
    copy.bestBody = bestBody;
    return copy;
  }

  /** What a candidate has to save, to get in. */
  int bar() {
    return bar;
  }

  /** The body is the pattern as it was found, with its calls of other functions. */
  void offer(Candidate candidate, @Nullable Term body) {
    if (candidate.saving() < bar) {
      return;
    }
    for (int i = 0; i < best.size(); i++) {
      if (best.get(i).abstraction().equals(candidate.abstraction())) {
        if (best.get(i).saving() >= candidate.saving()) {
          return;
        }
        best.remove(i);
        break;
      }
    }
    best.add(candidate);
    best.sort(BEST_FIRST);
    if (best.get(0).abstraction().equals(candidate.abstraction())) {
      bestBody = body;
    }
    if (best.size() > capacity) {
      best.remove(capacity);
    }
    if (best.size() == capacity) {
      bar = best.get(capacity - 1).saving();
    }
  }

  void offerAll(Shortlist other) {
    for (int i = 0; i < other.best.size(); i++) {
      offer(other.best.get(i), i == 0 ? other.bestBody : null);
    }
  }

  @Nullable Term bestBody() {
    return bestBody;
  }

  /** Best first. */
  List<Candidate> candidates() {
    return List.copyOf(best);
  }
}
