package dev.refrain.rewrite;

import dev.refrain.term.Abstraction;
import dev.refrain.text.Location;
import java.util.List;
import java.util.Map;

/**
 * A checked edit that introduces calls, and the definitions of any that are new.
 *
 * @param namePlaces where each new function's name stands once the change is applied
 * @param saving in atoms, measured on the new text
 * @param complete whether every form passed the check; those that did not are left as they were
 */
public record Edit(
    Change change,
    List<Site> sites,
    Map<Abstraction, NewFunction> functions,
    Map<Abstraction, Location> namePlaces,
    List<String> equations,
    int saving,
    boolean complete) {
  public static final Edit NONE =
      new Edit(Change.NONE, List.of(), Map.of(), Map.of(), List.of(), 0, false);
}
