package dev.refrain.rewrite;

import dev.refrain.program.Refusal;
import dev.refrain.term.Abstraction;
import dev.refrain.text.Location;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A checked edit that introduces calls, and the definitions of any that are new.
 *
 * @param namePlaces where each new function's name stands once the change is applied
 * @param saving in atoms, measured on the new text
 * @param refusals why forms were left as they are
 * @param unwritable the functions that could not be defined
 */
public record Edit(
    Change change,
    List<Site> sites,
    Map<Abstraction, NewFunction> functions,
    Map<Abstraction, Location> namePlaces,
    List<String> equations,
    int saving,
    List<Refusal> refusals,
    Set<Abstraction> unwritable) {
  /** The edit that changes nothing, for these reasons. */
  public static Edit refused(List<Refusal> refusals) {
    return new Edit(Change.NONE, List.of(), Map.of(), Map.of(), List.of(), 0, refusals, Set.of());
  }

  /** The same edit, made without some functions that were wanted. */
  public Edit lacking(Set<Abstraction> missing) {
    return new Edit(change, sites, functions, namePlaces, equations, saving, refusals, missing);
  }

  /** Whether every form was rewritten. */
  public boolean complete() {
    return refusals.isEmpty();
  }
}
