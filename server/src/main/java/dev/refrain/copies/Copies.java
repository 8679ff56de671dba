package dev.refrain.copies;

import com.carrotsearch.hppc.LongObjectHashMap;
import dev.refrain.dialect.Paraphrases;
import dev.refrain.dialect.Source;
import dev.refrain.learn.Progress;
import dev.refrain.learn.Workers;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Measure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The families in one version of a program, found when they are asked for, on any thread. Each
 * file's are found apart, and then those that span files, so what a file is offered does not shrink
 * as the project around it grows.
 */
public final class Copies {
  private record Seeded(Path file, List<Entry> forms, List<Seeds.Seed> seeds) {}

  private final Map<Path, Seeded> files = new HashMap<>();

  /** The seeds in text order. No list changes once its version is made, so versions share them. */
  private final LongObjectHashMap<List<Spot>> bySkeleton;

  private final Clusters clusters;

  /** Takes from an earlier version all that stands in files that have not changed. */
  public Copies(
      Program program, Bounds bounds, Paraphrases paraphrases, @Nullable Copies previous) {
    Map<Path, Seeded> gone = new HashMap<>(previous == null ? Map.of() : previous.files);
    List<Path> changed = new ArrayList<>();
    for (Source source : program.sources()) {
      Seeded old = gone.get(source.path());
      if (old != null && old.forms.equals(program.entries(source.path()))) {
        files.put(source.path(), gone.remove(source.path()));
      } else {
        changed.add(source.path());
      }
    }
    changed.sort(null);
    List<Seeded> fresh =
        Workers.map(changed, file -> seed(file, program.entries(file), paraphrases));
    fresh.forEach(seeded -> files.put(seeded.file, seeded));

    Set<Entry> stale = new HashSet<>();
    gone.values().forEach(seeded -> stale.addAll(seeded.forms));
    bySkeleton = previous == null ? new LongObjectHashMap<>() : previous.bySkeleton.clone();
    reindex(List.copyOf(gone.values()), stale, fresh);
    clusters =
        new Clusters(
            new Families(
                bounds, program.dialect().pricing(Measure.ATOMS).unknownCall(), paraphrases),
            previous == null ? null : previous.clusters,
            stale);
  }

  private static Seeded seed(Path file, List<Entry> forms, Paraphrases paraphrases) {
    return new Seeded(
        file,
        forms,
        Seeds.in(forms, paraphrases).stream()
            .sorted(Comparator.comparing(Seeds.Seed::spot, Spot.IN_TEXT_ORDER))
            .toList());
  }

  private void reindex(List<Seeded> gone, Set<Entry> stale, List<Seeded> fresh) {
    LongObjectHashMap<List<Spot>> touched = new LongObjectHashMap<>();
    gone.forEach(file -> file.seeds.forEach(seed -> kept(seed.skeleton(), stale, touched)));
    fresh.forEach(
        file -> file.seeds.forEach(seed -> kept(seed.skeleton(), stale, touched).add(seed.spot())));
    for (var group : touched) {
      if (group.value.isEmpty()) {
        bySkeleton.remove(group.key);
      } else {
        group.value.sort(Comparator.comparing(Spot::file));
        bySkeleton.put(group.key, List.copyOf(group.value));
      }
    }
  }

  /** The new list of a skeleton's seeds, which starts with those that are left. */
  private List<Spot> kept(long skeleton, Set<Entry> stale, LongObjectHashMap<List<Spot>> touched) {
    List<Spot> spots = touched.get(skeleton);
    if (spots == null) {
      spots = new ArrayList<>(bySkeleton.getOrDefault(skeleton, List.of()));
      spots.removeIf(spot -> stale.contains(spot.entry()));
      touched.put(skeleton, spots);
    }
    return spots;
  }

  /** In no order. Many are parts of others, and most are not worth a function. */
  public List<Family> all(Progress progress, Cancellation cancellation) {
    List<List<Spot>> groups = new ArrayList<>();
    for (var group : bySkeleton) {
      addGroups(group.value, groups);
    }
    return clusters.grownFrom(groups, spots -> true, progress, cancellation);
  }

  /** Those of {@link #all} that have a site in a form. */
  public List<Family> in(Entry form, Cancellation cancellation) {
    List<List<Spot>> groups = new ArrayList<>();
    Seeded file = files.get(form.source().path());
    for (Seeds.Seed seed : file == null ? List.<Seeds.Seed>of() : file.seeds) {
      if (seed.spot().entry().equals(form)) {
        addGroups(bySkeleton.get(seed.skeleton()), groups);
      }
    }
    Predicate<List<Spot>> there = spots -> spots.stream().anyMatch(it -> it.entry().equals(form));
    return clusters.grownFrom(groups, there, Progress.NONE, cancellation).stream()
        .filter(family -> there.test(family.spots()))
        .toList();
  }

  /** Adds the seeds of one skeleton, and those of them that each file has. */
  private static void addGroups(List<Spot> spots, List<List<Spot>> groups) {
    for (int start = 0, end = 1; end < spots.size(); end++) {
      if (!spots.get(end).file().equals(spots.get(start).file())) {
        addGroup(spots.subList(start, end), groups);
        start = end;
      } else if (end == spots.size() - 1 && start > 0) {
        addGroup(spots.subList(start, spots.size()), groups);
      }
    }
    addGroup(spots, groups);
  }

  private static void addGroup(List<Spot> spots, List<List<Spot>> groups) {
    if (spots.size() > 1) {
      groups.add(spots);
    }
  }

  /** The families among some of one family's sites. */
  public List<Family> among(List<Spot> spots) {
    return clusters.among(spots);
  }
}
