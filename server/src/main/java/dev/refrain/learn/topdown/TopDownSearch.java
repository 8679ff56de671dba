package dev.refrain.learn.topdown;

import dev.refrain.learn.Candidate;
import dev.refrain.learn.Scorer;
import dev.refrain.learn.SearchGraph;
import dev.refrain.learn.Workers;
import dev.refrain.term.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Finds the patterns that save most, by branch and bound over an e-graph. It extends the search of
 * Bowers et al., "Top-Down Synthesis for Library Learning" (POPL 2023), from trees to e-classes.
 *
 * <p>A pattern grows from one hole, carrying its matches along. A hole becomes an operator, an
 * earlier parameter or a new one. A branch is cut when its matches could not save enough even if
 * all that is still open became part of the body. One match must follow the code as it stands, or
 * an equation such as {@code x => (scale x 1)} would let a pattern grow for ever.
 *
 * <p>The most promising branches come first, so a search that runs out of steps has looked where it
 * matters. They are dealt out to a fixed number of lanes, which run side by side for a fixed number
 * of steps and then pool what they found. The result is therefore the same on any number of cores.
 */
public final class TopDownSearch {
  private static final int LANES = 8;
  private static final int BRANCHES_PER_LANE = 64;
  private static final long STEPS_PER_LANE = 4_000;

  /** A small budget still gets so many chances to turn to better branches. */
  private static final int MIN_WAVES = 12;

  /** What a thread needs to itself. */
  private record Tools(Brancher brancher, Scorer scorer) {}

  private final SearchGraph space;
  private final Query query;
  private final Cancellation cancellation;
  private final Scorer scorer;
  private final Grower grower;
  private final Shortlist shortlist;
  private final List<Matched> finished = new ArrayList<>();
  private long steps;
  private boolean complete;
  private boolean swamped;

  public TopDownSearch(SearchGraph space, Query query, Cancellation cancellation) {
    this(space, new Scorer(space), query, cancellation);
  }

  /** Searches that run one after another may share a scorer. */
  public TopDownSearch(SearchGraph space, Scorer scorer, Query query, Cancellation cancellation) {
    this.space = space;
    this.scorer = scorer;
    this.query = query;
    this.cancellation = cancellation;
    grower = new Grower(space, query);
    shortlist = new Shortlist(query.count(), query.minSaving());
  }

  /** Best first. */
  public List<Candidate> run() {
    // Equivalent matches can eat any budget, so the code as it stands has one of its own.
    if (space.hasEquations()) {
      search(/* asItStands= */ true);
    }
    int bar = shortlist.bar();
    if (!space.hasEquations() || !query.asItStands()) {
      search(/* asItStands= */ false);
    }
    swamped = space.hasEquations() && !complete && shortlist.bar() == bar;
    return shortlist.candidates();
  }

  /** The work done, in matches visited. */
  public long steps() {
    return steps;
  }

  /** Whether the steps sufficed for every branch. */
  public boolean isComplete() {
    return complete;
  }

  /** Whether the matches that need equations took all the steps, and gave nothing better. */
  public boolean isSwamped() {
    return swamped;
  }

  /** The other good patterns that the search met, if the query keeps them. */
  public RunnersUp runnersUp() {
    return new RunnersUp(space, shortlist.bestBody(), finished, query.least(shortlist.bar()));
  }

  private void search(boolean asItStands) {
    Queue<Tools> idle = new ConcurrentLinkedQueue<>();
    Queue<Branch> open = new PriorityQueue<>();
    Brancher brancher = new Brancher(space, query, asItStands);
    Matched start = grower.start();
    brancher.branch(start.pattern(), start.rows(), query.least(shortlist.bar()), open);
    idle.add(new Tools(brancher, scorer));
    long limit = steps + query.steps();
    long stint = Math.max(1, Math.min(STEPS_PER_LANE, query.steps() / (LANES * MIN_WAVES)));
    steps += start.rows().count();
    while (!open.isEmpty() && steps < limit) {
      cancellation.check();
      for (Lane lane : Workers.map(deal(open), lane -> run(lane, stint, idle, asItStands))) {
        steps += lane.steps;
        open.addAll(lane.branches);
        finished.addAll(lane.finished);
        shortlist.offerAll(lane.shortlist);
      }
    }
    complete = open.isEmpty();
  }

  /** Takes the best branches, with enough matches to keep every lane busy for its stint. */
  private List<Lane> deal(Queue<Branch> open) {
    List<Lane> lanes = new ArrayList<>();
    int least = query.least(shortlist.bar());
    long rows = 0;
    int dealt = 0;
    while (!open.isEmpty()
        && dealt < LANES * BRANCHES_PER_LANE
        && (dealt < LANES || rows < LANES * STEPS_PER_LANE / 2)) {
      Branch branch = open.remove();
      if (branch.bound >= least) {
        if (dealt < LANES) {
          lanes.add(new Lane(space, query, grower, shortlist.copy()));
        }
        rows += branch.picks.length / 2;
        lanes.get(dealt++ % LANES).branches.add(branch);
      }
    }
    return lanes;
  }

  private Lane run(Lane lane, long stint, Queue<Tools> idle, boolean asItStands) {
    Tools tools = idle.poll();
    if (tools == null) {
      tools = new Tools(new Brancher(space, query, asItStands), new Scorer(scorer));
    }
    lane.run(stint, tools.brancher, tools.scorer);
    idle.add(tools);
    return lane;
  }
}
