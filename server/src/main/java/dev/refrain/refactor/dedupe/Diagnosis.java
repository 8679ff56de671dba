package dev.refrain.refactor.dedupe;

import dev.refrain.copies.CopyObstacle;
import dev.refrain.copies.Family;
import dev.refrain.copies.Lookalikes;
import dev.refrain.copies.Objection;
import dev.refrain.copies.Spot;
import dev.refrain.dialect.ModuleSystem;
import dev.refrain.dialect.Obstacle;
import dev.refrain.placement.Homes;
import dev.refrain.program.Entry;
import dev.refrain.program.Global;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.project.Settings;
import dev.refrain.refactor.extract.Call;
import dev.refrain.refactor.extract.SimilarCode;
import dev.refrain.term.Cancellation;
import dev.refrain.text.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says why some copies stay, and names a setting only if that would change it. */
final class Diagnosis {
  private static final String BUILT_APART = "they stand in files for different platforms or builds";

  private static final List<String> LIBRARY_NAMES = List.of("library", "shared", "common");

  private final Map<List<Path>, Optional<Path>> libraries = new HashMap<>();
  private final Program program;
  private final CopySearch search;
  private final CodeObstacles code;
  private final int minSavings;
  private final Cancellation cancellation;

  Diagnosis(Program program, CopySearch search, int minSavings, Cancellation cancellation) {
    this.program = program;
    this.search = search;
    this.minSavings = minSavings;
    this.cancellation = cancellation;
    code = new CodeObstacles(program, search);
  }

  /** Judges by two of the copies. */
  SimilarCode of(List<Location> sites, List<Lookalikes.Text> pair) {
    CodeObstacles.Verdict verdict = code.judge(pair);
    Objection objection = verdict.objection();
    if (objection != null) {
      boolean isOfFiles =
          objection.blocker() == CopyObstacle.DIFFERENT_MEANINGS
              && areBuiltApart(pair.get(0).entry(), pair.get(1).entry());
      return SimilarCode.of(
          sites,
          isOfFiles ? new Objection(CopyObstacle.NO_HOME, BUILT_APART) : advised(objection, pair));
    }
    Family family = Objects.requireNonNull(verdict.family());
    if (!search.bounds().admit(family)) {
      return SimilarCode.of(sites, tooWide(family));
    }
    return search.hasHome(family) ? SimilarCode.of(sites, tried(family)) : homeless(sites, family);
  }

  /** It keeps its obstacle only if declaring that would help. */
  private Objection advised(Objection objection, List<Lookalikes.Text> pair) {
    Obstacle obstacle = objection.obstacle();
    if (obstacle != null && obstacle.remedy() == Obstacle.Remedy.DECLARE) {
      return new Objection(
          objection.blocker(),
          objection.reason()
              + "; declare its shape in a .dialect file, which 'refrain init' drafts",
          obstacle);
    }
    TrialSettings trial = new TrialSettings(program, pair);
    for (Obstacle next = obstacle; next != null && trial.declare(next); ) {
      CodeObstacles.Verdict verdict = code.judge(trial.reread());
      Family family = verdict.family();
      if (family != null && search.bounds().admit(family) && wouldBeSuggested(family)) {
        return new Objection(objection.blocker(), objection.reason() + trial.advice(), obstacle);
      }
      next = verdict.objection() == null ? null : verdict.objection().obstacle();
    }
    return new Objection(objection.blocker(), objection.reason());
  }

  /** As far as that can be told without writing the edit. */
  private boolean wouldBeSuggested(Family family) {
    List<Location> sites = family.locations();
    return family.saving() >= minSavings
        && new Homes(program, sites, List.of()).best().sites().size() == sites.size();
  }

  private Objection tooWide(Family family) {
    int arity = family.function().arity();
    boolean helps = arity <= Settings.ARITY_LIMIT && wouldBeSuggested(family);
    return new Objection(
        CopyObstacle.MAX_ARITY,
        "a function would need "
            + arity
            + " parameters"
            + (helps ? "; \"maxArity\" in refrain.json allows more" : ""));
  }

  private SimilarCode homeless(List<Location> sites, Family family) {
    Optional<String> forGood = whyNoLibraryHelps(family);
    Path library = forGood.isEmpty() ? libraryFor(family) : null;
    String advice =
        library == null ? "" : "; \"library\" in refrain.json can name a new one beside them";
    String reason =
        forGood.orElse(
            "they stand in files that share no module or loaded file where such a function belongs"
                + advice);
    return new SimilarCode(sites, CopyObstacle.NO_HOME, reason, null, library);
  }

  private Optional<String> whyNoLibraryHelps(Family family) {
    if (areBuiltApart(family.spots().get(0).entry(), family.spots().get(1).entry())) {
      return Optional.of(BUILT_APART);
    }
    if (program.setup().library() != null) {
      return Optional.of(
          "they stand in files that cannot all use the library file, or use names that it cannot see");
    }
    return ownName(family)
        .map(
            name ->
                "they stand in files that do not see each other, and use '"
                    + name
                    + "', which only one of those has");
  }

  /** A new file beside the copies that, as the library, would be a home for them; else null. */
  private @Nullable Path libraryFor(Family family) {
    List<Path> files = family.spots().stream().map(Spot::file).toList();
    // A trial links the whole program anew, so it is made for the first copies of two files only.
    return libraries
        .computeIfAbsent(files, untried -> newFileBeside(files).filter(it -> isHome(it, family)))
        .orElse(null);
  }

  private Optional<Path> newFileBeside(List<Path> files) {
    Path first = files.get(0);
    while (first.getParent() != null && !files.get(1).startsWith(first.getParent())) {
      first = first.getParent();
    }
    Path sibling = first;
    String ending = files.get(0).toString().replaceFirst(".*\\.", ".");
    return LIBRARY_NAMES.stream()
        .map(name -> sibling.resolveSibling(name + ending))
        .filter(it -> program.source(it) == null)
        .findFirst();
  }

  private boolean isHome(Path library, Family family) {
    Program trial = program.with(program.setup().withLibrary(library), program.sources());
    List<Location> sites = family.locations();
    return new Homes(trial, sites, Call.of(family).get(0).sharedWords(program))
            .best()
            .sites()
            .size()
        == sites.size();
  }

  private boolean areBuiltApart(Entry one, Entry other) {
    ModuleSystem modules = program.dialect().modules();
    return !modules.mayDependOn(one.source(), other.source())
        && !modules.mayDependOn(other.source(), one.source());
  }

  /** A name in the shared code that is defined beside a copy, where a library could not see it. */
  private Optional<String> ownName(Family family) {
    List<Global> used = new ArrayList<>();
    family
        .function()
        .pattern()
        .forEach(part -> Optional.ofNullable(program.global(part.op())).ifPresent(used::add));
    return used.stream()
        .filter(
            global ->
                family.spots().stream()
                    .map(Spot::file)
                    .anyMatch(
                        file -> program.graph().sharesTopLevel(file, global.location().path())))
        .map(Global::name)
        .findFirst();
  }

  private Objection tried(Family family) {
    try {
      int saving = search.extract(family, cancellation).saving();
      if (saving >= Math.max(1, minSavings)) {
        return new Objection(
            CopyObstacle.OVERLAP,
            "they overlap with copies that are more worth sharing; extract those first");
      }
      return new Objection(
          CopyObstacle.MIN_SAVINGS,
          saving > 0
              ? "a function would save "
                  + saving
                  + " nodes, and \"minSavings\" in refrain.json asks for "
                  + minSavings
              : "a function would save nothing");
    } catch (Refusal refusal) {
      return new Objection(CopyObstacle.EDIT_REFUSED, refusal.reason());
    }
  }
}
