package dev.refrain.dialect.plain;

import dev.refrain.dialect.Declarations;
import dev.refrain.dialect.Declared;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.ModuleSystem;
import dev.refrain.dialect.Outline;
import dev.refrain.dialect.Source;
import dev.refrain.dialect.file.DialectFile;
import dev.refrain.dialect.file.Fit;
import dev.refrain.dialect.file.Key;
import dev.refrain.dialect.file.Placeholder;
import dev.refrain.dialect.forms.Primitives;
import dev.refrain.memo.Memo;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Effect;
import dev.refrain.term.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Either all files share one top level, or each has its own, with the files that it includes. Any
 * name that they do not define is a primitive.
 */
final class PlainModules implements ModuleSystem {
  private static final String PUBLIC = "is public, so code outside the project may use it";

  /**
   * A definition, and whether it is of a function that its file does not name while loading, above
   * it.
   */
  private record Defined(Node form, Node name, boolean ready) {}

  private final Memo<SyntaxTree, List<Defined>> definitions = Memo.weak();
  private final PlainLanguage language;
  private final DialectFile file;

  PlainModules(PlainLanguage language) {
    this.language = language;
    file = language.file;
  }

  @Override
  public boolean hasOneTopLevel() {
    return file.says(Key.SHARING, "project");
  }

  @Override
  public boolean takesLibraryAsLoaded() {
    return hasOneTopLevel();
  }

  @Override
  public boolean hasUnseenNeighbours() {
    return false;
  }

  @Override
  public boolean isolatesFiles() {
    return !hasOneTopLevel() && !file.has(Key.INCLUDE);
  }

  @Override
  public Outline outline(SyntaxTree tree) {
    if (hasOneTopLevel()) {
      return Outline.PLAIN;
    }
    List<Outline.Load> loads = new ArrayList<>();
    List<Node> forms = file.has(Key.INCLUDE) ? tree.data() : List.of();
    for (int i = 0; i < forms.size(); i++) {
      Node form = forms.get(i);
      int position = i;
      form.forEach(
          node -> {
            Fit fit = Fit.of(file.shapes(Key.INCLUDE), node);
            if (fit != null) {
              String name = fit.first(Placeholder.FILE).text().replaceAll("^[\"']|[\"']$", "");
              loads.add(
                  new Outline.Load(
                      name, position, position == forms.size() - 1, node.equals(form), false));
            }
          });
    }
    Map<String, String> entryPoints = new HashMap<>();
    publicNames(tree).forEach(name -> entryPoints.put(name, PUBLIC));
    return new Outline(
        null,
        null,
        List.of(),
        Map.of(),
        false,
        loads,
        new Outline.Reflection(null, Set.of(), false, Set.of(), entryPoints));
  }

  private List<String> publicNames(SyntaxTree tree) {
    return !file.has(Key.PUBLIC)
        ? List.of()
        : tree.data().stream()
            .map(form -> Fit.of(file.shapes(Key.PUBLIC), form))
            .filter(Objects::nonNull)
            .map(fit -> fit.first(Placeholder.NAME).text())
            .toList();
  }

  @Override
  public Optional<String> exposure(String name, List<Source> project) {
    for (Source source : project) {
      if (publicNames(source.tree()).contains(name)) {
        return Optional.of(PUBLIC);
      }
      if (source.tree().hiddenNames().contains(name)) {
        return Optional.of("may be used inside a string in " + source.path().getFileName());
      }
    }
    return Optional.empty();
  }

  /**
   * Naming a global may fail if it is a constant, which may be under evaluation, or a function that
   * its file names while loading, above its definition. With effects, it may also have changed.
   */
  @Override
  public Declarations declare(List<Stretch> stretches) {
    Map<String, Declared> names = new HashMap<>();
    Map<String, List<Node>> forms = new HashMap<>();
    Set<String> assigned = language.effects ? assigned(stretches) : Set.of();
    for (Stretch stretch : stretches) {
      for (Defined defined : definedIn(stretch)) {
        Node form = defined.form;
        Node name = defined.name;
        boolean ready = defined.ready;
        boolean changes = assigned.contains(name.text()) || forms.containsKey(name.text());
        Declared.Value value = value(ready, changes || language.definers.parameters(form) == null);
        names.merge(
            name.text(),
            new Declared(value, List.of(stretch.file().path())),
            (first, again) ->
                ready && !language.effects ? first : new Declared(value, first.files()));
        forms.computeIfAbsent(name.text(), unseen -> new ArrayList<>()).add(form);
      }
    }
    return new Declarations(new Declarations.Facts(names, Set.of(), Set.of(), Map.of()), forms);
  }

  private List<Defined> definedIn(Stretch stretch) {
    // Without includes a stretch is a whole file, which most edits leave alone.
    return file.has(Key.INCLUDE)
        ? definedIn(stretch.members())
        : definitions.get(stretch.file().tree(), unread -> definedIn(stretch.members()));
  }

  private List<Defined> definedIn(List<Node> members) {
    List<Defined> defined = new ArrayList<>();
    List<Node> unscanned = new ArrayList<>();
    Set<String> namedAbove = new HashSet<>();
    for (Node form : members) {
      Node name = language.definers.name(form);
      boolean function = name != null && language.definers.isFunction(form);
      if (function) {
        unscanned.forEach(above -> above.forEach(node -> namedAbove.add(node.text())));
        unscanned.clear();
      } else {
        unscanned.add(form);
      }
      if (name != null && language.row(name.text()) == null) {
        defined.add(new Defined(form, name, function && !namedAbove.contains(name.text())));
      }
    }
    return defined;
  }

  private Declared.Value value(boolean ready, boolean variable) {
    if (language.effects) {
      return variable ? Declared.Value.VARIABLE : Declared.Value.PROCEDURE;
    }
    Effect calling = Primitives.effect(file, "");
    return new Declared.Value(ready ? Effect.VALUE : calling, calling, false, false);
  }

  /** The names that stand first in a form which assigns, or is not understood and so might. */
  private Set<String> assigned(List<Stretch> stretches) {
    Set<String> assigned = new HashSet<>();
    Consumer<Node> note =
        node -> {
          Fit fit = Fit.of(file.shapes(Key.FORM), node);
          if (fit != null) {
            fit.all(Placeholder.TARGET).forEach(target -> assigned.add(target.text()));
          } else if (node.size() > 1
              && !language.definers.isKeyword(node.head())
              && (file.lists(Key.SUSPECT, node.head()) || language.isUnread(node.head()))) {
            assigned.add(node.child(1).text());
          }
        };
    stretches.forEach(stretch -> stretch.members().forEach(form -> form.forEach(note)));
    return assigned;
  }

  @Override
  public Meaning undefined(String name) {
    Symbol symbol = Symbol.topLevel(name);
    if (language.row(name) != null) {
      return new Meaning.Keyword(symbol, name);
    }
    // With effects, a name that is no function may be a variable of whatever runs the program.
    boolean settled = !language.effects || Primitives.isListed(file, name);
    return new Meaning.Value(
        symbol, settled ? Effect.VALUE : Effect.READS, Primitives.effect(file, name));
  }

  @Override
  public boolean isKnownAt(SyntaxTree tree, int offset, String word) {
    if (file.says(Key.DEFINITIONS, "anywhere") || !language.order(tree).defined().contains(word)) {
      return true;
    }
    return tree.forms().stream()
        .takeWhile(placed -> placed.end() <= offset)
        .map(placed -> placed.form().datum())
        .map(form -> form == null ? null : language.definers.name(form))
        .anyMatch(name -> name != null && name.isAtom(word));
  }
}
