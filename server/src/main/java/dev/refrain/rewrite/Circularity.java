package dev.refrain.rewrite;

import dev.refrain.program.Entry;
import dev.refrain.program.Global;
import dev.refrain.program.Program;
import dev.refrain.term.Rule;
import dev.refrain.term.Term;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Keeps equations from making a definition circular. Even a true one can: {@code (* ?x ?x) =>
 * (square ?x)} must not be applied inside {@code square}.
 */
final class Circularity {
  private final Program program;
  private final List<Rule> rules;

  /** The definitions that the equations name, directly or through others. */
  private final Set<Entry> described = new LinkedHashSet<>();

  Circularity(Program program, List<Rule> rules) {
    this.program = program;
    this.rules = rules;
    for (Rule rule : rules) {
      described.addAll(needs(rule.left()));
      described.addAll(needs(rule.right()));
    }
  }

  /** Whether equations that turn a form from one term into another may leave it circular. */
  boolean threatens(Entry form, Term before, Term after) {
    Set<String> gained = globalsIn(after);
    gained.removeAll(globalsIn(before));
    if (described.contains(form)) {
      return !gained.isEmpty() || needs(before).contains(form);
    }
    // The described definitions need only each other, so a form outside them may call any of them.
    if (program.dialect().hasStaticDefinitions()) {
      described.forEach(
          entry -> entry.item().definitions().forEach(it -> gained.remove(it.name().text())));
    }
    return !gained.isEmpty();
  }

  /** A value that is equal for two programs only if a form that they share has the same verdict. */
  Object premises() {
    return rules.isEmpty()
        ? List.of()
        : List.of(
            List.copyOf(program.symbols()),
            described.stream().map(entry -> entry.form().text()).toList());
  }

  private List<Entry> needs(Term term) {
    return program.references().neededBy(term, Path.of("")).stream().map(Global::entry).toList();
  }

  private Set<String> globalsIn(Term term) {
    Set<String> names = new HashSet<>();
    term.forEach(
        part -> {
          if (program.global(part.op()) != null) {
            names.add(part.op().name());
          }
        });
    return names;
  }
}
