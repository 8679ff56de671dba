package dev.refrain.refactor.dedupe;

import dev.refrain.copies.CopyObstacle;
import dev.refrain.copies.Lookalikes;
import dev.refrain.copies.Objection;
import dev.refrain.program.Program;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.SimilarCode;
import dev.refrain.term.Cancellation;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the copies that no suggestion takes care of, and says of each what is in the way. */
final class Leftovers {

  private final Program program;
  private final Diagnosis diagnosis;
  private final Cancellation cancellation;
  private final Map<Path, List<Span>> reported = new HashMap<>();

  Leftovers(Program program, CopySearch search, int minSavings, Cancellation cancellation) {
    this.program = program;
    diagnosis = new Diagnosis(program, search, minSavings, cancellation);
    this.cancellation = cancellation;
  }

  /** The longest copies first. */
  List<SimilarCode> beside(List<Extraction> suggested) {
    suggested.forEach(extraction -> extraction.copies().forEach(this::report));
    List<SimilarCode> found = new ArrayList<>();
    Lookalikes lookalikes = new Lookalikes(program);
    for (List<Lookalikes.Text> copies : lookalikes.groups()) {
      cancellation.check();
      List<Location> sites = copies.stream().map(Lookalikes.Text::location).toList();
      List<Lookalikes.Text> open =
          copies.stream().filter(copy -> !isReported(copy.location())).toList();
      if (!open.isEmpty()) {
        Lookalikes.Text one = open.get(0);
        Lookalikes.Text other =
            open.size() > 1 ? open.get(1) : copies.get(copies.get(0).equals(one) ? 1 : 0);
        found.add(diagnosis.of(sites, List.of(one, other)));
        sites.forEach(this::report);
      }
    }
    for (Lookalikes.Uneven pair : lookalikes.uneven()) {
      List<Location> sites =
          Stream.of(pair.longer(), pair.shorter())
              .map(Lookalikes.Text::location)
              .sorted(
                  Comparator.comparing(Location::path).thenComparingInt(it -> it.span().start()))
              .toList();
      if (!sites.stream().allMatch(this::isReported)) {
        String reason = "only one of them has " + CodeObstacles.quoted(pair.statement().flat());
        found.add(SimilarCode.of(sites, new Objection(CopyObstacle.EXTRA_STATEMENT, reason)));
        sites.forEach(this::report);
      }
    }
    return found;
  }

  private void report(Location site) {
    reported.computeIfAbsent(site.path(), file -> new ArrayList<>()).add(site.span());
  }

  /** Whether what is reported already takes in a third of some text. */
  private boolean isReported(Location text) {
    int covered = 0;
    for (Span other : reported.getOrDefault(text.path(), List.of())) {
      covered += other.overlap(text.span());
    }
    return covered * 3 > text.span().length();
  }
}
