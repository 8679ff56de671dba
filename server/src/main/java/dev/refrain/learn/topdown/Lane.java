package dev.refrain.learn.topdown;

import dev.refrain.egraph.Matcher;
import dev.refrain.learn.Candidate;
import dev.refrain.learn.Scorer;
import dev.refrain.learn.SearchGraph;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;

/** A share of the open branches, which one thread follows for a while without hearing of others. */
final class Lane {
  /** What a branch costs beside its matches, in steps. */
  private static final int STEPS_PER_BRANCH = 4;

  private static final int UPDATES_PER_STEP = 4;

  final PriorityQueue<Branch> branches = new PriorityQueue<>();
  final Shortlist shortlist;

  /** The finished patterns that came close enough to the best. */
  final List<Matched> finished = new ArrayList<>();

  long steps;

  private final SearchGraph space;
  private final Query query;
  private final Grower grower;

  Lane(SearchGraph space, Query query, Grower grower, Shortlist shortlist) {
    this.space = space;
    this.query = query;
    this.grower = grower;
    this.shortlist = shortlist;
  }

  void run(long budget, Brancher brancher, Scorer scorer) {
    while (steps < budget && !branches.isEmpty()) {
      Branch branch = branches.remove();
      int least = query.least(shortlist.bar());
      if (branch.bound < least) {
        continue;
      }
      steps += STEPS_PER_BRANCH + branch.picks.length / 2;
      Matched grown = grower.follow(branch);
      if (grown == null) {
        continue;
      }
      long bound = branch.bound + branch.price - grown.pattern().price;
      if (bound >= least && grown.pattern().open != null) {
        brancher.branch(grown.pattern(), grown.rows(), least, branches);
      } else if (bound >= least) {
        finish(grown, bound, scorer);
      }
    }
  }

  /** The bound counts overlapping sites twice, so a finished pattern is scored by extraction. */
  private void finish(Matched found, long bound, Scorer scorer) {
    if (query.keepsRunnersUp()) {
      finished.add(found);
    }
    if (bound < shortlist.bar()) {
      return;
    }
    long before = scorer.updates();
    int saving = found.saving(scorer, space.pricing());
    steps += (scorer.updates() - before) / UPDATES_PER_STEP;
    Term body =
        saving < shortlist.bar() ? null : found.pattern().body(space.cheapest(), space.pricing());
    if (body == null) {
      return;
    }
    if (space.hasEffects()) {
      // Which effects may cross which is known only now that the body is.
      Abstraction local = new Abstraction(Abstraction.renumber(body));
      saving = scorer.gain(Matcher.calls(local, space.graph())) - found.pattern().price;
    }
    Abstraction abstraction = Abstraction.of(body);
    if (!query.banned().contains(abstraction)) {
      shortlist.offer(new Candidate(abstraction, saving), body);
    }
  }
}
