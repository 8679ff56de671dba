package dev.refrain.refactor;

import dev.refrain.term.Abstraction;
import dev.refrain.text.Location;
import java.util.List;

/**
 * A new function with its sites rewritten: a checked edit, and the sizes measured from it.
 *
 * @param definition the text of the definition, with LF line ends
 * @param namePlace where the definition's name stands once the change is applied
 * @param sites in the order of the files and of their text; one may lie inside another
 */
public record Extraction(
    Abstraction abstraction,
    String name,
    String definition,
    Location namePlace,
    List<Site> sites,
    int sizeBefore,
    int sizeAfter,
    Change change) {

  public int saving() {
    return sizeBefore - sizeAfter;
  }

  public List<Location> locations() {
    return sites.stream().map(Site::location).toList();
  }

  /** The names of the equations that any site relies on. */
  public List<String> equations() {
    return sites.stream().flatMap(site -> site.equations().stream()).distinct().sorted().toList();
  }
}
