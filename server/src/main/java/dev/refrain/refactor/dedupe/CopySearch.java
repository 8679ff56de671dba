package dev.refrain.refactor.dedupe;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import dev.refrain.copies.Bounds;
import dev.refrain.copies.Copies;
import dev.refrain.copies.CopyObstacle;
import dev.refrain.copies.Family;
import dev.refrain.copies.Objection;
import dev.refrain.copies.Spot;
import dev.refrain.copies.Taste;
import dev.refrain.copies.TasteRule;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Paraphrases;
import dev.refrain.learn.Progress;
import dev.refrain.learn.Workers;
import dev.refrain.memo.Memo;
import dev.refrain.memo.Once;
import dev.refrain.placement.Home;
import dev.refrain.program.Entry;
import dev.refrain.program.Global;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.program.Sizes;
import dev.refrain.refactor.compress.FileSetSearch;
import dev.refrain.refactor.extract.Call;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.Extractor;
import dev.refrain.refactor.extract.Revision;
import dev.refrain.refactor.extract.SimilarCode;
import dev.refrain.refactor.extract.Suggestions;
import dev.refrain.refactor.reuse.ExistingFunction;
import dev.refrain.rewrite.EditCache;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Measure;
import dev.refrain.term.Symbol;
import dev.refrain.text.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The edits that the author of some written code would want, in one version of a program. */
final class CopySearch {
  /** An extraction, or why there is none. */
  private record Attempt(@Nullable Extraction made, @Nullable Refusal refusal) {}

  /** What outlives a version, for as long as the options stay. */
  static final class Memory {
    final EditCache edits = new EditCache();
    final FileSetSearch.Memory atCursors = new FileSetSearch.Memory();
    private @Nullable Copies copies;

    /** Some edits take several checked steps over the whole project. */
    private final Memo<List<Object>, Attempt> attempts = new Memo<>();

    private final Memo<List<Object>, Map<Boolean, List<Spot>>> reaches = new Memo<>();
    private final Memo<Family, Boolean> tasteful = Memo.weak();

    synchronized Copies update(Program program, Bounds bounds, Paraphrases paraphrases) {
      Copies next = new Copies(program, bounds, paraphrases, copies);
      copies = next;
      return next;
    }
  }

  private final Program program;
  private final Options options;
  private final boolean firstOrder;
  private final Memory memory;
  private final Extractor extractor;

  private final Once<ExistingUse> existing = new Once<>();
  private final Once<Copies> copies = new Once<>();
  private final Once<List<Family>> chosen = new Once<>();

  CopySearch(Program program, Options options, boolean firstOrder, Memory memory) {
    this.firstOrder = firstOrder;
    this.program = program;
    this.options = options;
    this.memory = memory;
    extractor = new Extractor(program, options, memory.edits);
  }

  Bounds bounds() {
    return new Bounds(options.maxDifferences(), options.maxArity());
  }

  Paraphrases paraphrases() {
    return options.rewords() ? program.dialect().paraphrases() : Paraphrases.NONE;
  }

  /** The worthiest first. */
  List<Extraction> all(Progress progress, Cancellation cancellation) {
    List<Family> families = families(progress.part(0, 0.5), cancellation);
    return extract(families, progress.part(0.5, 1), cancellation);
  }

  /** Those with a site around a place. */
  List<Extraction> at(Location place, Cancellation cancellation) {
    List<Family> known = chosen.peek();
    return extract(
        (known != null ? known : choose(worthyAround(place, cancellation), cancellation))
            .stream()
                .filter(
                    family ->
                        family.sites().stream()
                            .map(Family.Copy::location)
                            .anyMatch(
                                site ->
                                    site.path().equals(place.path())
                                        && site.span().touches(place.span().start())))
                .toList(),
        Progress.NONE,
        cancellation);
  }

  /** The places in other files that have the code that an extraction replaces, but stay. */
  List<Location> leftBy(Extraction extraction, Cancellation cancellation) {
    Set<Location> own = Set.copyOf(extraction.locations());
    return copies().all(Progress.NONE, cancellation).stream()
        .filter(family -> family.function().equals(extraction.abstraction()))
        .flatMap(family -> family.sites().stream().map(Family.Copy::location))
        .filter(site -> !own.contains(site) && extraction.sitesIn(site.path()).isEmpty())
        .filter(
            site ->
                extraction.existing() == null
                    || !site.path().equals(requireNonNull(extraction.existing()).path()))
        .distinct()
        .sorted(Comparator.comparing(Location::path).thenComparingInt(it -> it.span().start()))
        .toList();
  }

  private List<Extraction> extract(
      List<Family> families, Progress progress, Cancellation cancellation) {
    return Workers.map(families, progress, family -> extraction(family, cancellation)).stream()
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Extraction> extraction(Family family, Cancellation cancellation) {
    try {
      return Optional.of(extract(family, cancellation)).filter(it -> it.saving() > 0);
    } catch (Refusal refusal) {
      // The copies are still reported as similar code, with this reason.
      return Optional.empty();
    }
  }

  /** Refuses with the reason. */
  Extraction extract(Family family, Cancellation cancellation) {
    cancellation.check();
    Attempt attempt = remembered(memory.attempts, family, functions -> attempt(family, functions));
    if (attempt.refusal != null) {
      throw attempt.refusal;
    }
    return requireNonNull(attempt.made)
        .carriedOver(
            Sizes.of(program, Measure.ATOMS),
            revision -> extractAnew(family, existing().matching(family)).revised(revision));
  }

  /** Work on a family and the functions that it spells out, which take all the program to find. */
  private <V> V remembered(
      Memo<List<Object>, V> memo, Family family, Function<List<ExistingFunction>, V> work) {
    List<ExistingFunction> functions = existing().matching(family);
    return memo.get(
        program,
        List.of(family, functions.stream().map(ExistingFunction::global).toList()),
        () -> {
          // What is kept must end with the files that its key holds on to.
          family.spots().forEach(site -> program.entries(site.file()));
          return work.apply(functions);
        });
  }

  private Attempt attempt(Family family, List<ExistingFunction> functions) {

    try {
      return new Attempt(extractAnew(family, functions).detached(), null);
    } catch (Refusal refusal) {
      return new Attempt(null, refusal);
    }
  }

  /**
   * An existing function is used before a new one is made. One family is quick, so is not
   * cancelled.
   */
  private Extraction extractAnew(Family family, List<ExistingFunction> functions) {
    Twins twins = Twins.of(program, family);
    if (twins != null) {
      return twins.merge(extractor, Revision.NONE, Cancellation.NEVER);
    }
    Extraction best = null;
    for (ExistingFunction function : functions) {
      Extraction use = existing().use(function, family, Revision.NONE, Cancellation.NEVER);
      best = use != null && (best == null || use.sites().size() > best.sites().size()) ? use : best;
    }
    if (best != null) {
      return best;
    }
    List<ExistingFunction> spelled =
        functions.stream()
            .filter(it -> it.global().equals(program.global(it.global().symbol())))
            .filter(
                it ->
                    Call.of(family).stream().anyMatch(call -> ExistingUse.isIn(it.global(), call)))
            .toList();
    if (!spelled.isEmpty()) {
      return MovedTwins.of(program, extractor, family, spelled, Revision.NONE);
    }
    if (isOneDefinitionRepeated(family)) {
      throw new Refusal(
          "they define one name again and again, and each definition would only forward to the new function");
    }
    Extraction made = extractor.extract(family, Revision.NONE, Cancellation.NEVER);
    if (made.sites().size() < 2) {
      throw new Refusal("no file can hold a function that they all see");
    }
    return made;
  }

  private boolean isOneDefinitionRepeated(Family family) {
    Set<List<Symbol>> defined = new HashSet<>();
    for (Family.Copy site : family.sites()) {
      Entry entry = site.spot().entry();
      List<Expr> parts = entry.expr().children();
      boolean isBody = !parts.isEmpty() && parts.get(parts.size() - 1).span().equals(site.span());
      defined.add(
          program.globalsIn(site.spot().file()).stream()
              .filter(it -> isBody && it.entry().equals(entry))
              .map(Global::symbol)
              .toList());
    }
    return family.differences() == 0 && defined.size() == 1 && !defined.contains(List.of());
  }

  private ExistingUse existing() {
    return existing.get(() -> new ExistingUse(program, options, memory.edits));
  }

  /** Why a family is not suggested although it could be a function; empty if it is worth one. */
  Optional<Objection> objection(Family family) {
    return recursion(family).or(() -> distaste(family).map(TasteRule::objection));
  }

  /** See {@link Suggestions#heldBackAt}. */
  Optional<SimilarCode> heldBackAt(Location form, Cancellation cancellation) {
    Entry entry = program.entryAt(form.path(), form.span().start());
    List<Family> families = entry == null ? List.of() : copies().in(entry, cancellation);
    return families.stream()
        .filter(family -> family.statements() != 1)
        .filter(
            family ->
                family.locations().stream()
                    .anyMatch(
                        it -> it.path().equals(form.path()) && it.span().contains(form.span())))
        .max(
            Comparator.comparing((Family it) -> it.locations().contains(form))
                .thenComparingInt(Taste::worth)
                .thenComparing(Family::function))
        .flatMap(family -> objection(family).map(it -> SimilarCode.of(family.locations(), it)));
  }

  private Optional<TasteRule> distaste(Family family) {
    return Taste.objection(program, family, options.tasteOff());
  }

  private Optional<Objection> recursion(Family family) {
    boolean passesItself = Twins.passesItself(program, family);
    if ((passesItself || family.sites().stream().anyMatch(Taste::passesItsOwnLoop))
        && Twins.of(program, family) == null) {
      return Optional.of(
          new Objection(
              CopyObstacle.RECURSION,
              passesItself
                  ? "each would have to hand itself to the new function"
                  : "each is part of a loop that a function would have to be handed"));
    }
    return Optional.empty();
  }

  /** Taste reads only a family's own code, and turns down most, so its verdict is kept. */
  private boolean isWorthy(Family family) {
    return memory.tasteful.get(family, it -> distaste(it).isEmpty())
        && recursion(family).isEmpty()
        && !(firstOrder && Taste.callsAParameter(family));
  }

  private Copies copies() {
    return copies.get(() -> memory.update(program, bounds(), paraphrases()));
  }

  private List<Family> families(Progress progress, Cancellation cancellation) {
    return chosen.get(() -> choose(worthy(copies().all(progress, cancellation)), cancellation));
  }

  /** All that bear on what is chosen in the form at a place: its own, and those of theirs. */
  private List<Family> worthyAround(Location place, Cancellation cancellation) {
    List<Entry> forms = new ArrayList<>(program.entries(place.path()));
    forms.removeIf(form -> !form.placed().span().touches(place.span().start()));
    Set<Entry> reached = new HashSet<>(forms);
    List<Family> found = new ArrayList<>();
    for (int i = 0; i < forms.size(); i++) {
      for (Family family : worthy(copies().in(forms.get(i), cancellation))) {
        found.add(family);
        family.spots().stream().map(Spot::entry).filter(reached::add).forEach(forms::add);
      }
    }
    return found;
  }

  private List<Family> worthy(List<Family> families) {
    return families.stream().filter(this::isWorthy).toList();
  }

  private List<Family> choose(List<Family> worthy, Cancellation cancellation) {
    return FamilyChoice.among(
        worthy,
        family -> {
          Map<Boolean, List<Spot>> byReach = byReach(family);
          return byReach.containsKey(false)
              ? byReach.values().stream()
                  .flatMap(it -> worthy(copies().among(it)).stream())
                  .toList()
              : null;
        },
        cancellation);
  }

  /** A family's sites, by whether they can call the function that most of them can, new or not. */
  private Map<Boolean, List<Spot>> byReach(Family family) {
    return family.spots().stream().map(Spot::file).distinct().count() == 1
        ? Map.of(true, family.spots())
        : remembered(memory.reaches, family, functions -> byReach(family, functions));
  }

  private Map<Boolean, List<Spot>> byReach(Family family, List<ExistingFunction> functions) {
    if (functions.stream().anyMatch(function -> existing().reachesAll(function, family))) {
      return Map.of(true, family.spots());
    }
    Home home = extractor.home(Call.of(family));
    Path first = family.spots().get(0).file();
    Set<Location> reaching =
        isFit(home, family)
            ? Set.copyOf(home.sites())
            : family.sites().stream()
                .map(Family.Copy::location)
                .filter(site -> site.path().equals(first))
                .collect(toSet());
    return family.sites().stream()
        .collect(
            groupingBy(
                site -> reaching.contains(site.location()),
                TreeMap::new,
                mapping(Family.Copy::spot, toList())));
  }

  /** The project's library is there to take anything, but another module's interface is not. */
  private boolean isFit(Home home, Family family) {
    return Taste.standsAlone(family)
        || home.takesHelpers()
        || home.file().equals(program.setup().library())
        || family.spots().stream().anyMatch(spot -> spot.file().equals(home.file()));
  }

  boolean hasHome(Family family) {
    return !byReach(family).containsKey(false);
  }
}
