package dev.refrain.refactor.inline;

import dev.refrain.program.Occurrences;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Names the variables of a form. Each keeps its own name unless that would capture another. */
final class Spelling {
  /** The variables that an opaque form mentions, whose names cannot change. */
  private final Set<Variable> pinned = new HashSet<>();

  private final Set<String> bound = new HashSet<>();

  /** The names that the form's macros may use without showing them. */
  private final Set<String> hidden = new TreeSet<>();

  private final Set<String> taken = new HashSet<>();
  private final Map<Variable, String> renamed = new HashMap<>();

  /** For each name, the variables in scope that were written with it, innermost first. */
  private final Map<String, Deque<Variable>> scope = new HashMap<>();

  private final Map<String, Integer> lastSuffix = new HashMap<>();
  private final Program program;
  private final Path file;

  Spelling(Program program, Path file, Code form) {
    this.program = program;
    this.file = file;
    form.forEach(this::survey);
    for (String name : hidden) {
      if (bound.contains(name)) {
        throw new Refusal("a macro that is not hygienic may use the local '" + name + "'");
      }
    }
    taken.addAll(bound);
    taken.addAll(hidden);
    visit(form);
  }

  String of(Variable variable) {
    return renamed.getOrDefault(variable, variable.name());
  }

  boolean renamesAny() {
    return !renamed.isEmpty();
  }

  private void survey(Code code) {
    taken.addAll(code.writing().globals());
    code.binders().forEach(binder -> bound.add(binder.name()));
    if (Occurrences.isOpaque(code.op())) {
      code.writing()
          .globals()
          .forEach(word -> hidden.addAll(program.lowering(file).namesHiddenIn(word)));
      code.children().forEach(local -> pinned.addAll(local.spells()));
    }
  }

  private void visit(Code code) {
    code.writing().globals().forEach(name -> uncover(name, null));
    Variable variable = code.variable();
    if (variable != null && !renamed.containsKey(variable)) {
      uncover(variable.name(), variable);
    }
    for (int i = 0; i < code.children().size(); i++) {
      List<Variable> binders = code.bindersOf(i);
      binders.forEach(binder -> named(binder.name()).push(binder));
      visit(code.child(i));
      binders.forEach(binder -> named(binder.name()).pop());
    }
  }

  private Deque<Variable> named(String name) {
    return scope.computeIfAbsent(name, unseen -> new ArrayDeque<>());
  }

  /** Renames the binders that stand between a name and what it means: a variable, or a global. */
  private void uncover(String name, @Nullable Variable meant) {
    for (Variable binder : named(name)) {
      if (binder.equals(meant)) {
        return;
      }
      if (!pinned.contains(binder)) {
        rename(binder);
      } else if (meant != null && !pinned.contains(meant)) {
        rename(meant);
        return;
      } else {
        throw new Refusal(
            "'%s' would be captured by a local that cannot be renamed, as an opaque form mentions it"
                .formatted(name));
      }
    }
  }

  private void rename(Variable variable) {
    // A sign or a dot would make a number of the digits after it.
    String stem = variable.name() + (program.dialect().isName(variable.name() + 2) ? "" : "_");
    while (!renamed.containsKey(variable)) {
      String name = stem + (1 + lastSuffix.merge(stem, 1, Integer::sum));
      if (program.global(file, name) == null
          && !program.lowering(file).isReserved(name)
          && taken.add(name)) {
        renamed.put(variable, name);
      }
    }
  }
}
