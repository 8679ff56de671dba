package dev.refrain.learn.topdown;

import dev.refrain.learn.Candidate;
import java.util.ArrayList;
import java.util.List;

/** The best few candidates so far. Of two that save the same, the earlier one stays ahead. */
final class Shortlist {
  private final int capacity;
  private final List<Candidate> best = new ArrayList<>();
  private int bar;

  Shortlist(int capacity, int minSaving) {
    this.capacity = capacity;
    bar = minSaving - 1;
  }

  /** What a candidate has to save more than, to get in. */
  int bar() {
    return bar;
  }

  void offer(Candidate candidate) {
    int place = 0;
    for (int i = 0; i < best.size(); i++) {
      Candidate held = best.get(i);
      if (held.saving() >= candidate.saving()) {
        place = i + 1;
      }
      if (held.abstraction().equals(candidate.abstraction())) {
        if (place > i) {
          return;
        }
        best.remove(i);
        break;
      }
    }
    if (candidate.saving() > bar) {
      best.add(place, candidate);
    }
    if (best.size() > capacity) {
      best.remove(capacity);
    }
    if (best.size() == capacity) {
      bar = best.get(capacity - 1).saving();
    }
  }

  /** Best first. */
  List<Candidate> candidates() {
    return List.copyOf(best);
  }
}
