package dev.refrain.refactor.extract;

import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.Edit;
import dev.refrain.rewrite.NewFunction;
import dev.refrain.rewrite.Site;
import dev.refrain.term.Abstraction;
import dev.refrain.text.Bisection;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** A new function with its sites rewritten. */
public final class Extraction {
  private final Abstraction abstraction;
  private final Edit opening;
  private final List<Site> sites;
  private final Map<Path, Span> sitesByFile = new HashMap<>();
  private final int sizeBefore;
  private final int saving;
  private final Supplier<Change> change;

  /** The opening is a checked edit of the first forms or of all, and has the final definition. */
  Extraction(
      Abstraction abstraction,
      Edit opening,
      List<Site> sites,
      int sizeBefore,
      int saving,
      Supplier<Change> change) {
    this.abstraction = abstraction;
    this.opening = opening;
    this.sites = sites;
    for (int start = 0, end; start < sites.size(); start = end) {
      end = endOfFile(start);
      sitesByFile.put(sites.get(start).location().path(), new Span(start, end));
    }
    this.sizeBefore = sizeBefore;
    this.saving = saving;
    this.change = change;
  }

  Abstraction abstraction() {
    return abstraction;
  }

  public String name() {
    return function().name();
  }

  /** With LF line ends. */
  public String definition() {
    return function().definition();
  }

  private NewFunction function() {
    return Objects.requireNonNull(opening.functions().get(abstraction));
  }

  /** Where the definition's name stands once the change is applied. */
  public Location namePlace() {
    return Objects.requireNonNull(opening.namePlaces().get(abstraction));
  }

  /**
   * A part of the change that is quick to get, and leaves the text up to the name as all of it
   * does.
   */
  public Change changeUpToName() {
    return opening.change();
  }

  /** In the order of the files and of their text; one may lie inside another. */
  public List<Site> sites() {
    return sites;
  }

  /** The positions in {@link #sites} of those in one file. */
  public Span rangeIn(Path path) {
    return sitesByFile.getOrDefault(path, Span.at(0));
  }

  public List<Site> sitesIn(Path path) {
    return sites.subList(rangeIn(path).start(), rangeIn(path).end());
  }

  /** Where the sites of one file end. They stand together. */
  private int endOfFile(int start) {
    Path path = sites.get(start).location().path();
    return Bisection.firstFailing(
        start, sites.size(), i -> sites.get(i).location().path().equals(path));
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

  /** The names of the equations that any site relies on. */
  public List<String> equations() {
    return opening.equations();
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
