package dev.refrain.refactor.dedupe;

import dev.refrain.learn.Goal;
import dev.refrain.learn.Progress;
import dev.refrain.placement.UnusedImports;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.program.Sizes;
import dev.refrain.program.graph.FileSet;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.LearnedLibrary;
import dev.refrain.refactor.extract.Revision;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Cancellation;
import dev.refrain.text.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The batch job for written code: makes every suggestion. Those that are in each other's way wait
 * for the next round, which also finds the copies that a new function's body holds.
 */
public final class RemoveCopies {
  private static final int MAX_ROUNDS = 6;
  private static final int NUMBERS_TRIED = 50;

  /** Where a name has its number, or would get one: before the mark of a test or a mutation. */
  private static final Pattern NUMBER = Pattern.compile("(-\\d+)?([?!]|-p|)$");

  private final Program original;
  private final Goal goal;
  private final List<LearnedLibrary.Function> functions = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final SortedSet<String> equations = new TreeSet<>();
  private final Map<FileSet, Integer> counts = new HashMap<>();
  private Program program;
  private Change change = Change.NONE;
  private int size;

  private RemoveCopies(Program program, Goal goal) {
    original = program;
    this.program = program;
    this.goal = goal;
    size = Sizes.of(program, goal.measure());
  }

  public static LearnedLibrary run(
      Program program, Options options, Goal goal, Progress progress, Cancellation cancellation) {
    RemoveCopies job = new RemoveCopies(program, goal);
    int before = job.size;
    CopySearch.Memory memory = new CopySearch.Memory();
    boolean changed = true;
    for (int round = 0; changed && round < MAX_ROUNDS; round++) {
      Progress part = progress.part(1 - Math.pow(0.5, round), 1 - Math.pow(0.5, round + 1));
      CopySearch search = new CopySearch(job.program, options, goal.firstOrder(), memory);
      changed =
          job.take(
              search.all(part.atSize(job.size), cancellation).stream()
                  .filter(it -> it.saving() >= goal.minSavings())
                  .toList(),
              round > 0);
      part.report(1, job.size);
    }
    job.notes.addAll(program.graph().notices());
    Change dropped = UnusedImports.leftBy(job.change, program, job.program);
    return new LearnedLibrary(
        before,
        Sizes.of(dropped.isEmpty() ? job.program : dropped.apply(job.program), goal.measure()),
        job.functions,
        List.copyOf(job.equations),
        job.notes,
        job.change.then(program, dropped));
  }

  /**
   * Makes those of some extractions that can be made side by side. Returns whether there was one.
   *
   * @param numbers whether a name that another has just taken is numbered, and does not wait for a
   *     better one
   */
  private boolean take(List<Extraction> offered, boolean numbers) {
    Change round = Change.NONE;
    Set<String> names = new HashSet<>();
    List<Location> reliedOn = new ArrayList<>();
    for (Extraction offer : offered) {
      boolean clashes = offer.nameIsGuess() && names.contains(offer.name());
      Extraction extraction = clashes && numbers ? numbered(offer, names) : offer;
      FileSet home = original.graph().fileSet(extraction.namePlace().path());
      Location premise = extraction.existing();
      Change joined =
          counts.getOrDefault(home, 0) < goal.maxAbstractions() ? beside(round, extraction) : null;
      if (joined != null
          && (premise == null || !round.touches(premise))
          && reliedOn.stream().noneMatch(extraction.change()::touches)
          && names.add(extraction.name())) {
        round = joined;
        reliedOn.addAll(premise == null ? List.of() : List.of(premise));
        counts.merge(home, 1, Integer::sum);
        record(extraction, offer.nameIsGuess());
      }
    }
    change = change.then(original, round);
    program = round.isEmpty() ? program : round.apply(program);
    return !round.isEmpty();
  }

  private @Nullable Change beside(Change round, Extraction extraction) {
    try {
      return round.beside(extraction.change(), program);
    } catch (Refusal onceWritten) {
      return null;
    }
  }

  /** The same under a name that is free; as it is, if there is none. */
  private static Extraction numbered(Extraction offer, Set<String> taken) {
    return IntStream.iterate(2, n -> n + 1)
        .mapToObj(n -> NUMBER.matcher(offer.name()).replaceFirst("-" + n + "$2"))
        .filter(name -> !taken.contains(name))
        .limit(NUMBERS_TRIED)
        .flatMap(name -> renamed(offer, name))
        .findFirst()
        .orElse(offer);
  }

  private static Stream<Extraction> renamed(Extraction offer, String name) {
    try {
      return Stream.of(offer.revised(new Revision(name, null, null, null)));
    } catch (Refusal inUse) {
      return Stream.empty();
    }
  }

  private void record(Extraction extraction, boolean nameIsGuess) {
    size -= extraction.saving();
    notes.addAll(extraction.notes());
    equations.addAll(extraction.equations());
    functions.add(LearnedLibrary.Function.of(extraction, nameIsGuess));
  }
}
