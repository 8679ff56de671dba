package dev.refrain.learn.select;

import dev.refrain.learn.Library;
import dev.refrain.learn.Progress;
import dev.refrain.learn.SearchGraph;
import dev.refrain.learn.Task;
import dev.refrain.learn.antiunify.AntiUnification;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The algorithm of Cao et al., "babble: Learning Better Abstractions with E-Graphs and
 * Anti-Unification" (POPL 2023). Each round proposes patterns by anti-unification, adds their calls
 * to the e-graph, and picks a few by cost sets.
 */
final class PaperSearch {
  private static final int FUNCTIONS_PER_ROUND = 2;
  private static final int BEAM = 48;

  private static final int EXTRA_ROUNDS = 3;

  /** Cost sets do not see one new function call another, so the best few are fitted for real. */
  private static final int FITTED = 6;

  private final int maxFunctions;
  private final Cancellation cancellation;
  private final Set<Abstraction> proposed = new LinkedHashSet<>();

  PaperSearch(int maxFunctions, Cancellation cancellation) {
    this.maxFunctions = maxFunctions;
    this.cancellation = cancellation;
  }

  Library run(Task task, Progress progress) {
    return Rounds.run(
        Library.empty(task),
        maxFunctions,
        EXTRA_ROUNDS,
        progress,
        library -> round(library).trimmed(maxFunctions));
  }

  /** The candidates that reached the cost sets, in any round. */
  Set<Abstraction> proposed() {
    return proposed;
  }

  private Library round(Library library) {
    SearchGraph space = new SearchGraph(library);
    List<AntiUnification.Proposal> proposals = AntiUnification.propose(space, cancellation);
    proposals.stream()
        .limit(CostSets.MAX_PROPOSALS)
        .forEach(proposal -> proposed.add(proposal.abstraction()));
    int room = Math.max(1, Math.min(FUNCTIONS_PER_ROUND, maxFunctions - library.count()));
    List<CostSets.Selection> selections =
        CostSets.select(space, proposals, room, BEAM, cancellation);
    Library best = library;
    for (CostSets.Selection selection :
        selections.subList(0, Math.min(FITTED, selections.size()))) {
      List<Abstraction> members = new ArrayList<>(library.abstractions());
      members.addAll(selection.abstractions());
      best = best.min(new Library(library.task(), members));
    }
    return best;
  }
}
