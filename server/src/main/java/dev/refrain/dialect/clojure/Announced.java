package dev.refrain.dialect.clojure;

import static dev.refrain.dialect.file.WordTables.CLOJURE;

import dev.refrain.dialect.clojure.source.Words;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Follows the functions that a {@code declare} announces, form by form. One is as good as defined
 * from the start if nothing that runs before its definition could read it.
 */
final class Announced {
  /** The names that are declared once, not yet defined, and not yet read. */
  private final Set<String> waiting = new HashSet<>();

  private final Set<String> seen = new HashSet<>();

  /** The functions that may lead to a waiting name, as they were defined after it was declared. */
  private final Set<String> leads = new HashSet<>();

  private Set<String> fulfilled = Set.of();
  private @Nullable Node current;

  /** Takes the next top-level form. */
  void before(Node form, SyntaxTree file) {
    List<String> names = Vars.definedBy(form, file);
    current = form;
    fulfilled = Set.of();
    if (form.head().equals("declare")
        && form.from(1).stream().map(Words::bare).allMatch(Words::isName)
        && !form.any(it -> it.isAtom(":dynamic"))) {
      names.stream().filter(seen::add).forEach(waiting::add);
      return;
    }
    if (form.head().matches("defn-?")) {
      fulfilled = names.stream().filter(waiting::contains).collect(Collectors.toSet());
      leads.addAll(waiting.isEmpty() ? List.of() : names);
    } else if (!waiting.isEmpty() && form.any(it -> it.isAtom() && mayLead(it.text()))) {
      waiting.clear();
    }
    form.forEach(
        part -> {
          List<String> defined = Vars.definedBy(part, file);
          seen.addAll(defined);
          defined.forEach(waiting::remove);
        });
  }

  private boolean mayLead(String word) {
    String name = Words.unqualified(word);
    return waiting.contains(name)
        || leads.contains(name)
        || CLOJURE.has("evaluators", name)
        || CLOJURE.has("compiling", name);
  }

  /** Whether a definition is the one that a name has safely waited for. */
  boolean isFulfilledBy(String name, Node definition) {
    return definition.equals(current) && fulfilled.contains(name);
  }
}
