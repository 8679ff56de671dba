package dev.refrain.copies;

import dev.refrain.dialect.Source;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Measure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All the families in one version of a program. Each file's are found apart, and then those that
 * span files, so what a file is offered does not shrink as the project around it grows.
 */
public final class Copies {
  private record Seeded(List<Entry> forms, List<Seeds.Seed> seeds) {}

  private final Map<Path, Seeded> files = new HashMap<>();
  private final Families families;
  private final List<Family> all = new ArrayList<>();

  /** Looks again only at the places whose skeletons also stand in a file that has changed. */
  public Copies(
      Program program, Bounds bounds, @Nullable Copies previous, Cancellation cancellation) {
    families =
        new Families(
            bounds,
            program.dialect().pricing(Measure.ATOMS).unknownCall(),
            previous == null ? null : previous.families);
    Map<Long, List<Spot>> bySkeleton = new LinkedHashMap<>();
    for (Path file : program.sources().stream().map(Source::path).sorted().toList()) {
      List<Entry> forms = program.entries(file);
      Seeded old = previous == null ? null : previous.files.get(file);
      Seeded seeded =
          old != null && old.forms.equals(forms)
              ? old
              : new Seeded(forms, inTextOrder(Seeds.in(forms)));
      files.put(file, seeded);
      seeded.seeds.forEach(
          seed ->
              bySkeleton
                  .computeIfAbsent(seed.skeleton(), unseen -> new ArrayList<>(2))
                  .add(seed.spot()));
    }
    Set<List<Spot>> seen = new HashSet<>();
    for (List<Spot> spots : bySkeleton.values()) {
      cancellation.check();
      for (int start = 0, end = 1; spots.size() > 1 && end <= spots.size(); end++) {
        if (end == spots.size() || !spots.get(end).file().equals(spots.get(start).file())) {
          families.grow(spots.subList(start, end), seen, all);
          start = end;
        }
      }
      families.grow(spots, seen, all);
    }
    families.forgetEarlier();
  }

  private static List<Seeds.Seed> inTextOrder(List<Seeds.Seed> seeds) {
    return seeds.stream()
        .sorted((one, other) -> Spot.IN_TEXT_ORDER.compare(one.spot(), other.spot()))
        .toList();
  }

  /** Many are parts of others, and most are not worth a function. */
  public List<Family> all() {
    return all;
  }

  /** The families among some of one family's sites. */
  public synchronized List<Family> among(List<Spot> spots) {
    return families.among(spots);
  }
}
