package dev.refrain.refactor.dedupe;

import dev.refrain.copies.Family;
import dev.refrain.dialect.Source;
import dev.refrain.program.Global;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.program.Sizes;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.Revision;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Measure;
import dev.refrain.text.Location;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What came of extracting each family in one version of a program. Some edits take several checked
 * steps over the whole project, so an attempt is kept for as long as typing cannot have affected
 * it.
 */
final class Attempts {
  /**
   * An extraction, or why there is none.
   *
   * @param files those that it reads or changes
   * @param names those that it defines or may remove, and so no other file may come to use
   */
  private record Attempt(
      @Nullable Extraction made, @Nullable Refusal refusal, Set<Path> files, Set<String> names) {
    /** Without the way to revise it, which holds on to its version, and so to all before that. */
    Attempt detached() {
      return made == null
          ? this
          : new Attempt(made.carriedOver(0, Attempt::unrevisable), null, files, names);
    }

    private static Extraction unrevisable(Revision revision) {
      throw new IllegalStateException("a kept attempt is renewed before it is handed out");
    }
  }

  private final Program program;
  private final Options options;
  private final Map<Family, Attempt> own = new ConcurrentHashMap<>();
  private final Map<Family, Attempt> inherited = new ConcurrentHashMap<>();
  private final Map<Family, Boolean> judged;

  Attempts(Program program, Options options, @Nullable Attempts earlier) {
    this.program = program;
    this.options = options;
    boolean alike =
        earlier != null
            && options.equals(earlier.options)
            && program.graph().linksAs(earlier.program.graph());
    judged =
        earlier != null && alike
            ? earlier.judged
            : Collections.synchronizedMap(new WeakHashMap<>());
    if (earlier != null && alike && !(earlier.own.isEmpty() && earlier.inherited.isEmpty())) {
      List<Source> changed =
          program.sources().stream()
              .filter(
                  it ->
                      !it.equals(earlier.program.source(it.path()))
                          || !program.entries(it.path()).equals(earlier.program.entries(it.path())))
              .toList();
      for (Map<Family, Attempt> attempts : List.of(earlier.inherited, earlier.own)) {
        attempts.forEach(
            (family, attempt) -> {
              if (changed.stream().noneMatch(source -> affects(source, attempt))) {
                inherited.put(family, attempt.detached());
              }
            });
      }
    }
  }

  /** A family's forms decide whether it is worth a function, and an edited form makes a new one. */
  boolean isWorthy(Family family, Predicate<Family> judge) {
    Boolean verdict = judged.get(family);
    if (verdict == null) {
      verdict = judge.test(family);
      judged.put(family, verdict);
    }
    return verdict;
  }

  private static boolean affects(Source changed, Attempt attempt) {
    return attempt.files.contains(changed.path())
        || attempt.names.stream().anyMatch(changed.words()::containsKey);
  }

  /** Throws the refusal, if that is what came of it. */
  Extraction of(Family family, Function<Family, Extraction> extract) {
    Attempt known = own.get(family);
    if (known == null) {
      Attempt kept = inherited.get(family);
      known = kept == null ? attempt(family, extract) : renewed(kept, family, extract);
      own.put(family, known);
    }
    if (known.refusal != null) {
      throw known.refusal;
    }
    return Objects.requireNonNull(known.made);
  }

  private Attempt renewed(Attempt kept, Family family, Function<Family, Extraction> extract) {
    return kept.made == null
        ? kept
        : new Attempt(
            kept.made.carriedOver(
                Sizes.of(program, Measure.ATOMS),
                revision -> extract.apply(family).revised(revision)),
            null,
            kept.files,
            kept.names);
  }

  private Attempt attempt(Family family, Function<Family, Extraction> extract) {
    Set<Path> files = new HashSet<>();
    Set<String> names = new HashSet<>();
    for (Family.Copy site : family.sites()) {
      files.add(site.spot().file());
      for (Global holder : program.globalsIn(site.spot().file())) {
        if (holder.entry().equals(site.spot().entry())) {
          names.add(holder.name());
        }
      }
    }
    try {
      Extraction made = extract.apply(family);
      files.addAll(made.changeUpToName().edits().keySet());
      made.copies().stream().map(Location::path).forEach(files::add);
      names.add(made.name());
      return new Attempt(made, null, files, names);
    } catch (Refusal refusal) {
      return new Attempt(null, refusal, files, names);
    }
  }
}
