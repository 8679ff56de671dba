package dev.refrain.learn.select;

import dev.refrain.learn.Library;
import dev.refrain.learn.Progress;
import dev.refrain.learn.SearchGraph;
import dev.refrain.learn.Task;
import dev.refrain.learn.Workers;
import dev.refrain.learn.topdown.Query;
import dev.refrain.learn.topdown.TopDownSearch;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Looks for the smallest result. It starts from the best of the fast search, the paper's, and a
 * beam over libraries, and then swaps functions for as long as that helps or the budget lasts.
 */
final class BestSearch {
  private static final int BEAM = 3;
  private static final int CANDIDATES = 3;

  /** The number of walks is fixed, not taken from the machine, so that the result is too. */
  private static final int WALKS = 2;

  private static final int LEGS = 4;
  private static final int MAX_IDLE_LEGS = 2;
  private static final long STEPS_PER_LEG = 2_000_000;

  private static final long STEPS_PER_ATOM = 400;

  private final int maxFunctions;
  private final Progress progress;
  private final Cancellation cancellation;

  BestSearch(int maxFunctions, Progress progress, Cancellation cancellation) {
    this.maxFunctions = maxFunctions;
    this.progress = progress;
    this.cancellation = cancellation;
  }

  Library run(Task task) {
    if (task.rules().isEmpty()) {
      return improve(Library.empty(task), progress);
    }
    // The best library without equations is a library with them too, so they can only help.
    Task literal = task.withoutRules(cancellation);
    Library without =
        improve(Library.empty(literal), (done, size) -> progress.report(done / 2, size));
    Library start = new Library(task, without.abstractions()).trimmed(maxFunctions);
    return improve(start, (done, size) -> progress.report((1 + done) / 2, size));
  }

  private Library improve(Library start, Progress part) {
    Task task = start.task();
    PaperSearch paper = new PaperSearch(maxFunctions, cancellation);
    List<Supplier<Library>> searches =
        List.of(
            () -> paper.run(task, Progress.NONE),
            () -> new FastSearch(maxFunctions, cancellation).run(task, Progress.NONE),
            () -> beam(task));
    Library best = start;
    for (Library found : Workers.map(searches, Supplier::get)) {
      best = best.min(found);
    }
    List<Abstraction> antiUnified = List.copyOf(paper.proposed());
    long steps = Math.min(STEPS_PER_LEG, STEPS_PER_ATOM * Library.empty(task).size());
    for (int leg = 0, idle = 0; leg < LEGS && idle < MAX_IDLE_LEGS && best.count() > 0; leg++) {
      part.report((leg + 1.0) / (LEGS + 1), best.size());
      List<SwapWalk> walks = new ArrayList<>();
      for (int walk = 0; walk < WALKS; walk++) {
        walks.add(new SwapWalk(best, maxFunctions, antiUnified, leg * WALKS + walk, cancellation));
      }
      int before = best.size();
      for (Library found : Workers.map(walks, walk -> walk.run(steps))) {
        best = best.min(found);
      }
      idle = best.size() < before ? 0 : idle + 1;
    }
    return best.trimmed(maxFunctions);
  }

  private Library beam(Task task) {
    Library best = Library.empty(task);
    List<Library> beam = List.of(best);
    for (int round = 0; round < maxFunctions && !beam.isEmpty(); round++) {
      Map<List<Abstraction>, Library> grown = new LinkedHashMap<>();
      for (List<Library> children : Workers.map(beam, this::children)) {
        children.forEach(child -> grown.putIfAbsent(child.abstractions(), child));
      }
      beam =
          grown.values().stream()
              .sorted(Comparator.comparingInt(Library::size))
              .limit(BEAM)
              .toList();
      best = beam.isEmpty() ? best : best.min(beam.get(0));
    }
    return best;
  }

  private List<Library> children(Library library) {
    SearchGraph space = new SearchGraph(library);
    Query query = Query.across(space, CANDIDATES).quicker(2).asItStands(library.task().isCutOff());
    return new TopDownSearch(space, query, cancellation)
        .run().stream()
            .map(candidate -> library.with(candidate.abstraction()))
            .filter(child -> child.size() < library.size())
            .toList();
  }
}
