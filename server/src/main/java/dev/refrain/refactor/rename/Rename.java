package dev.refrain.refactor.rename;

import static java.util.Objects.requireNonNull;

import dev.refrain.dialect.Obstacle;
import dev.refrain.naming.NewNames;
import dev.refrain.program.Editable;
import dev.refrain.program.Entry;
import dev.refrain.program.Global;
import dev.refrain.program.Nodes;
import dev.refrain.program.Occurrence;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.rewrite.Change;
import dev.refrain.syntax.Node;
import dev.refrain.term.Symbol;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Gives a local or a definition another name, wherever it is written.
 *
 * <pre>
 * (define (f x|) (+ x 'x))        (define (f count) (+ count 'x))
 * </pre>
 */
public final class Rename {
  private Rename() {}

  /**
   * The span of the name at the cursor.
   *
   * @throws Refusal if it cannot be renamed, whatever the new name
   */
  public static Span prepare(Program program, Location cursor) {
    Occurrence target = target(program, cursor);
    new Editable(program).requireAllWithExports(program.references().like(target));
    requireOwnSpelling(program, target);
    return target.location().span();
  }

  /**
   * The checked edit.
   *
   * @throws Refusal if the name is not free to take, or some name would come to mean another
   */
  public static Change to(Program program, Location cursor, String newName) {
    Occurrence target = target(program, cursor);
    List<Occurrence> occurrences = program.references().like(target);
    Editable editable = new Editable(program);
    editable.requireAllWithExports(occurrences);
    requireOwnSpelling(program, target);
    if (newName.equals(target.name())) {
      return Change.NONE;
    }
    NewNames.requireName(program, target.location().path(), newName);
    if (target.isLocal()) {
      NewNames.requireLocal(program, target.location().path(), newName);
      requireNotHidden(program, target, newName);
    } else {
      Path definer = requireNonNull(program.references().definition(target)).location().path();
      List<Path> reached =
          program.graph().isExported(definer, target.name())
              ? List.copyOf(program.paths())
              : program.graph().loadedWith(definer);
      reached.forEach(file -> requireUnused(program, file, newName));
      editable.requireOwn(definer, newName);
    }
    Map<Path, List<TextEdit>> edits = new HashMap<>();
    for (Occurrence occurrence : occurrences) {
      Location location = occurrence.location();
      // A prefix that an import adds stays, and so does a name that one gives in place of this.
      if (occurrence.name().endsWith(target.name()) && !isAlias(program, occurrence, target)) {
        Span own = new Span(location.span().end() - target.name().length(), location.span().end());
        edits
            .computeIfAbsent(location.path(), path -> new ArrayList<>())
            .add(new TextEdit(own, newName));
      }
    }
    Change change = Change.of(edits);
    check(program, change, occurrences, newName);
    return change;
  }

  private static Occurrence target(Program program, Location cursor) {
    Occurrence target =
        program
            .references()
            .at(cursor)
            .orElseThrow(() -> new Refusal("there is no variable or definition here to rename"));
    if (!target.isLocal() && program.lowering(target.entry()).isKeyword(target.name())) {
      throw new Refusal("'" + target.name() + "' is a special form");
    }
    if (!target.isLocal() && program.references().definition(target) == null) {
      // What looks like a primitive may be bound by the opaque or broken form around it.
      Editable.require(target);
      Symbol symbol = requireNonNull(target.symbol());
      throw new Refusal(
          "'"
              + target.name()
              + (symbol.namespace() == program.dialect().modules().namespace()
                  ? "' is a primitive: the project does not define it"
                  : "' is a special variable, which any code may bind or set by name"));
    }
    return target;
  }

  private static void requireOwnSpelling(Program program, Occurrence target) {
    Global global = program.references().definition(target);
    if (global != null && !global.name().equals(target.name())) {
      throw new Refusal(
          "'%s' is a name that an import gives '%s'; rename that where it is defined"
              .formatted(target.name(), global.name()));
    }
  }

  /** Whether a spelling that ends with the name only happens to. */
  private static boolean isAlias(Program program, Occurrence occurrence, Occurrence target) {
    return !occurrence.name().equals(target.name())
        && program.graph().isGivenByImport(occurrence.location().path(), occurrence.name());
  }

  private static void requireNotHidden(Program program, Occurrence local, String newName) {
    for (Node leaf : Nodes.leaves(local.entry(), local.entry().datum().span())) {
      Set<String> hidden =
          program.dialect().hidesNamesInWords()
              ? program.lowering(local.entry()).namesHiddenIn(leaf.text())
              : Set.of();
      if (hidden.contains(local.name()) || hidden.contains(newName)) {
        throw new Refusal(leaf.text() + " may use that name inside its text");
      }
    }
    for (Occurrence macro : program.references().in(local.entry())) {
      Set<String> hidden = program.lowering(local.entry()).namesHiddenIn(macro.name());
      if (hidden.contains(local.name()) || hidden.contains(newName)) {
        throw new Refusal(
            "the macro '%s' at %s is not hygienic, and may use that name"
                .formatted(macro.name(), macro.place()));
      }
    }
  }

  private static void requireUnused(Program program, Path file, String name) {
    if (program.lowering(file).isReserved(name)) {
      throw new Refusal("'" + name + "' is a standard name");
    }
    String prefix = program.dialect().builder().localPrefix();
    if (!prefix.isEmpty() && name.startsWith(prefix)) {
      throw new Refusal("only a local's name starts with " + prefix);
    }
    Global global = program.global(file, name);
    if (global != null) {
      String place = global.entry().source().place(global.location().span().start());
      throw new Refusal("'" + name + "' is already defined at " + place);
    }
    List<Occurrence> uses =
        program.entries(file).stream()
            .flatMap(entry -> program.references().in(entry).stream())
            .filter(it -> !it.isLocal() && it.name().equals(name))
            .toList();
    if (!uses.isEmpty()) {
      throw new Refusal("'" + name + "' is already in use at " + uses.get(0).place());
    }
  }

  /** Reads the result back. Every name must be bound by the same binder as before. */
  private static void check(
      Program program, Change change, List<Occurrence> occurrences, String newName) {
    Program renamed = change.apply(program);
    for (Path path : change.edits().keySet()) {
      List<Entry> before = program.entries(path);
      List<Entry> after = renamed.entries(path);
      if (before.size() != after.size()) {
        throw Refusal.failedCheck("renaming to '" + newName + "'");
      }
      for (int i = 0; i < before.size(); i++) {
        Entry old = before.get(i);
        Entry now = after.get(i);
        Optional<String> doubt = now.source().tree().doubtAbout(now.form());
        if (doubt.isPresent() && !old.placed().broken()) {
          throw new Refusal("'%s' would leave a form that %s".formatted(newName, doubt.get()));
        }
        if (old.form().text().equals(now.form().text())) {
          continue;
        }
        if (!now.item().problems().isEmpty()) {
          throw new Refusal(now.item().problems().get(0).message());
        }
        Obstacle obstacle = now.expr().obstacle();
        if (obstacle != null && old.expr().obstacle() == null) {
          throw new Refusal("under that name, " + obstacle);
        }
        requireSameBinders(program.references().in(old), renamed.references().in(now), newName);
      }
    }
    Global global = program.references().definition(occurrences.get(0));
    if (global != null) {
      NewNames.requireOwnCompiledName(renamed, global.location().path(), newName);
    }
    if (global != null
        && renamed
                .references()
                .to(renamed.graph().symbolDefined(global.location().path(), newName))
                .size()
            != occurrences.size()) {
      throw new Refusal("under the name '" + newName + "', it would not reach the same places");
    }
  }

  private static void requireSameBinders(
      List<Occurrence> before, List<Occurrence> after, String newName) {
    if (before.size() != after.size()) {
      throw new Refusal("'" + newName + "' has a meaning of its own where it would stand");
    }
    List<Integer> expected = binderIndices(before);
    List<Integer> actual = binderIndices(after);
    for (int i = 0; i < before.size(); i++) {
      if (!expected.get(i).equals(actual.get(i))) {
        Occurrence captured = before.get(i);
        throw new Refusal(
            "the '%s' at %s would be captured by %s binding of '%s'"
                .formatted(
                    captured.name(),
                    captured.place(),
                    captured.name().equals(newName) ? "the new" : "another",
                    newName));
      }
    }
  }

  /** For each occurrence, the index of the one that binds it; -1 for a global. */
  private static List<Integer> binderIndices(List<Occurrence> occurrences) {
    Map<Span, Integer> indices = new HashMap<>();
    occurrences.forEach(occurrence -> indices.put(occurrence.span(), indices.size()));
    return occurrences.stream()
        .map(Occurrence::binder)
        .map(binder -> binder == null ? -1 : indices.getOrDefault(binder.span(), -1))
        .toList();
  }
}
