package dev.refrain.refactor.extract;

import dev.refrain.dialect.Expr;
import dev.refrain.memo.Once;
import dev.refrain.placement.UnusedImports;
import dev.refrain.program.Entry;
import dev.refrain.program.Global;
import dev.refrain.program.Guesses;
import dev.refrain.program.Nodes;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.program.Sizes;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.Edit;
import dev.refrain.rewrite.NewFunction;
import dev.refrain.rewrite.Site;
import dev.refrain.syntax.Node;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Guess;
import dev.refrain.term.Measure;
import dev.refrain.text.Lines;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A function, new or already there, with the sites that come to call it. */
public final class Extraction {
  /**
   * The function that the sites call.
   *
   * @param namePlace where its name stands once the change is applied
   * @param upToName a part of the change that leaves the text up to the name as all of it does
   * @param notes what the user should know before making the change, each a sentence
   * @param guesses what the change rests on
   * @param existing where it is defined now, unless it is new
   */
  public record Target(
      NewFunction function,
      Location namePlace,
      Change upToName,
      List<String> equations,
      List<String> notes,
      List<Guess> guesses,
      @Nullable Location existing) {
    /** From a checked edit of the first forms or of all, which has the final definition. */
    public static Target of(Abstraction function, Edit checked) {
      return new Target(
          Objects.requireNonNull(checked.functions().get(function)),
          Objects.requireNonNull(checked.namePlaces().get(function)),
          checked.change(),
          checked.equations(),
          List.of(),
          List.of(),
          null);
    }

    public Target relyingOn(List<String> names) {
      return new Target(function, namePlace, upToName, names, notes, guesses, existing);
    }
  }

  /**
   * A list of sites that are only counted until they are looked at, and whose edit is unwritten.
   */
  public interface CountedSites {
    /** The positions of one file's sites. */
    Span rangeIn(Path file);

    Span rangeIn(Entry form);

    List<Path> files();

    Object stampOf(Path file);

    boolean isSlowToWrite();
  }

  private final Abstraction abstraction;
  private final Target target;
  private final List<Site> sites;
  private final Map<Path, Span> sitesByFile;
  private final int sizeBefore;
  private final int saving;
  private final Supplier<Change> change;
  private final Function<Revision, Extraction> reviser;

  public Extraction(
      Abstraction abstraction,
      Target target,
      List<Site> sites,
      int sizeBefore,
      int saving,
      Supplier<Change> change,
      Function<Revision, Extraction> reviser) {
    this.abstraction = abstraction;
    this.target = target;
    this.reviser = reviser;
    this.sites = sites;
    sitesByFile = sites instanceof CountedSites ? Map.of() : rangesByFile(sites);
    this.sizeBefore = sizeBefore;
    this.saving = saving;
    this.change = change;
  }

  /**
   * Describes a change that has been made in several checked steps, by the program that it gives.
   */
  public static Extraction measured(
      Abstraction abstraction,
      Program before,
      Change change,
      Program after,
      Global called,
      boolean nameIsGuess,
      List<Site> sites,
      List<String> notes,
      Function<Revision, Extraction> reviser) {
    Expr function = called.definition().function();
    Expr value = called.definition().value();
    if (function == null || value == null) {

      throw new Refusal(
          "once it is called there, '" + called.name() + "' is no longer sure to be this function");
    }
    Span body = value.span();
    NewFunction text =
        new NewFunction(
            called.name(),
            function.binders().stream().map(Node::text).toList(),
            Nodes.within(called.entry(), body).stream()
                .map(Node::flat)
                .collect(Collectors.joining(" ")),
            Lines.withLf(called.entry().text(Nodes.extent(called))),
            nameIsGuess);
    Global existing = before.global(called.symbol());
    Location definition = existing == null ? null : existing.entry().locate(Nodes.extent(existing));
    int size = Sizes.of(before, Measure.ATOMS);
    List<String> equations = Site.equations(sites);
    return new Extraction(
        abstraction,
        new Target(
            text, called.location(), change, equations, notes, change.guesses(before), definition),
        sites,
        size,
        size - Sizes.of(after, Measure.ATOMS),
        () -> change,
        reviser);
  }

  /**
   * The same with other names, another order of the parameters, or fewer sites. A revision is
   * always of the extraction as it was first offered.
   *
   * @throws dev.refrain.program.Refusal with the reason, if that cannot be done
   */
  public Extraction revised(Revision revision) {
    return reviser.apply(revision);
  }

  /** The same edit of a later program, in which none of the files that it touches has changed. */
  public Extraction carriedOver(int size, Function<Revision, Extraction> laterReviser) {
    return new Extraction(abstraction, target, sites, size, saving, change, laterReviser);
  }

  /**
   * The same, with a change that also removes the imports that it leaves unused. The saving does
   * not count those. Two such changes cannot be made side by side, as one may need what the other
   * removes.
   */
  public Extraction droppingImports(Program program) {
    boolean moves =
        sitesByFile.keySet().stream().anyMatch(file -> !file.equals(namePlace().path()));
    Once<Change> whole = new Once<>();
    return new Extraction(
        abstraction,
        target,
        sites,
        sizeBefore,
        saving,
        moves ? () -> whole.get(() -> UnusedImports.droppedFrom(change(), program)) : change,
        revision -> revised(revision).droppingImports(program));
  }

  /** Without the way to revise it, which holds on to its program, until it is carried over. */
  public Extraction detached() {
    return carriedOver(
        sizeBefore,
        revision -> {
          throw new IllegalStateException("a detached extraction cannot be revised");
        });
  }

  public List<String> parameters() {
    return function().parameters();
  }

  /** On one line. */
  public String body() {
    return function().body();
  }

  /** What the user should know before making the change, each a sentence. */
  public List<String> notes() {
    return target.notes;
  }

  /** What the change rests on, though Refrain cannot check it. */
  public List<Guess> guesses() {
    return target.guesses;
  }

  /** The notes, and then the guesses as sentences. */
  public List<String> cautions() {
    return Stream.concat(notes().stream(), Guesses.sentences(guesses()).stream()).toList();
  }

  /** Where the function is defined, if the program has it already; null if it is new. */
  public @Nullable Location existing() {
    return target.existing;
  }

  /** The sites, and before them the existing function that they copy. */
  public List<Location> copies() {
    Location original = existing();
    return original == null
        ? locations()
        : Stream.concat(Stream.of(original), locations().stream()).toList();
  }

  /** Those of the {@link #copies} that are in one file. */
  public List<Location> copiesIn(Path path) {
    return Stream.concat(
            Stream.ofNullable(existing()).filter(original -> original.path().equals(path)),
            sitesIn(path).stream().map(Site::location))
        .toList();
  }

  public Abstraction abstraction() {
    return abstraction;
  }

  public String name() {
    return function().name();
  }

  /** Whether the project gives too little evidence for the name, so that the user should choose. */
  public boolean nameIsGuess() {
    return function().nameIsGuess();
  }

  /** With LF line ends. */
  public String definition() {
    return function().definition();
  }

  private NewFunction function() {
    return target.function;
  }

  /** Where the definition's name stands once the change is applied. */
  public Location namePlace() {
    return target.namePlace;
  }

  /**
   * A part of the change that is quick to get, and leaves the text up to the name as all of it
   * does.
   */
  public Change changeUpToName() {
    return target.upToName;
  }

  /** In the order of the files and of their text; one may lie inside another. */
  public List<Site> sites() {
    return sites;
  }

  /** The positions in {@link #sites} of those in one file. */
  public Span rangeIn(Path path) {
    return sites instanceof CountedSites counted
        ? counted.rangeIn(path)
        : sitesByFile.getOrDefault(path, Span.at(0));
  }

  public List<Site> sitesIn(Path path) {
    Span range = rangeIn(path);
    return sites.subList(range.start(), range.end());
  }

  /**
   * Equal for two versions of a file with the same text only if their sites are, and quicker to
   * get.
   */
  public Object stampOf(Path path) {
    return sites instanceof CountedSites counted
        ? counted.stampOf(path)
        : sitesIn(path).stream().map(Site::location).toList();
  }

  public List<Site> sitesIn(Entry form) {
    if (sites instanceof CountedSites counted) {
      Span range = counted.rangeIn(form);
      return sites.subList(range.start(), range.end());
    }
    Span whole = new Span(form.placed().offset(), form.placed().end());
    return sitesIn(form.source().path()).stream()
        .filter(site -> whole.overlaps(site.location().span()))
        .toList();
  }

  /** The files that the edit changes. This does not write an edit that is only counted. */
  public Set<Path> files() {
    if (!(sites instanceof CountedSites counted)) {
      return change().edits().keySet();
    }
    Set<Path> files = new LinkedHashSet<>(counted.files());
    files.addAll(changeUpToName().edits().keySet());
    return files;
  }

  /** The sites of one file stand together. */
  private static Map<Path, Span> rangesByFile(List<Site> sites) {
    Map<Path, Span> ranges = new HashMap<>();
    for (int i = 0; i < sites.size(); i++) {
      ranges.merge(
          sites.get(i).location().path(),
          new Span(i, i + 1),
          (earlier, last) -> new Span(earlier.start(), last.end()));
    }
    return ranges;
  }

  public List<Location> locations() {
    return new AbstractList<>() {
      @Override
      public Location get(int index) {
        return sites.get(index).location();
      }

      @Override
      public int size() {
        return sites.size();
      }
    };
  }

  public int sizeBefore() {
    return sizeBefore;
  }

  public int sizeAfter() {
    return sizeBefore - saving;
  }

  public int saving() {
    return saving;
  }

  /** Whether the edit is still to be written, in so large a program that this takes a while. */
  public boolean isSlowToWrite() {
    return sites instanceof CountedSites counted && counted.isSlowToWrite();
  }

  /** The equations that any site relies on, by name. One that is slow to write may name more. */
  public List<String> equations() {
    return target.equations;
  }

  /**
   * The whole edit, checked, and measured to save just what {@link #saving} says.
   *
   * @throws dev.refrain.program.Refusal if it is not
   */
  public Change change() {
    return change.get();
  }
}
