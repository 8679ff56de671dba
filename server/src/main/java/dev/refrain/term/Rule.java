package dev.refrain.term;

import java.util.Collection;
import java.util.List;

/** One direction of an equation. Its variables are parameters; the left side binds them all. */
public record Rule(String name, Term left, Term right) {
  /** The names of the equations that these rules come from, sorted. */
  public static List<String> names(Collection<Rule> rules) {
    return rules.stream().map(Rule::name).distinct().sorted().toList();
  }
}
