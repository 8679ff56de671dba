package dev.refrain.learn.select;

import dev.refrain.learn.Library;
import dev.refrain.learn.SearchGraph;
import dev.refrain.learn.Task;
import dev.refrain.learn.Workers;
import dev.refrain.learn.topdown.Query;
import dev.refrain.learn.topdown.TopDownSearch;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Grows a few libraries side by side, so that a second-best function gets its chance. */
final class BeamSearch {
  private static final int WIDTH = 3;
  private static final int CANDIDATES = 3;

  private final int maxFunctions;
  private final Cancellation cancellation;

  BeamSearch(int maxFunctions, Cancellation cancellation) {
    this.maxFunctions = maxFunctions;
    this.cancellation = cancellation;
  }

  Library run(Task task) {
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
              .limit(WIDTH)
              .toList();
      best = beam.isEmpty() ? best : best.min(beam.get(0));
    }
    return best;
  }

  private List<Library> children(Library library) {
    SearchGraph space = new SearchGraph(library);
    Query query =
        Query.across(space, CANDIDATES).quicker(Growth.HASTY).asItStands(library.task().isCutOff());
    return new TopDownSearch(space, query, cancellation)
        .run().stream()
            .map(candidate -> library.with(candidate.abstraction()))
            .filter(child -> child.size() < library.size())
            .toList();
  }
}
