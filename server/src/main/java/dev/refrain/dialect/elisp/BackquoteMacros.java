package dev.refrain.dialect.elisp;

import static dev.refrain.dialect.file.WordTables.EMACS_LISP;

import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.elisp.forms.MacroShape;
import dev.refrain.dialect.elisp.forms.Trees;
import dev.refrain.dialect.elisp.forms.Variables;
import dev.refrain.dialect.forms.FormTable;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.dialect.forms.Use;
import dev.refrain.syntax.Node;
import dev.refrain.term.Symbol.Namespace;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What is known of the macros that one file uses. No macro is hygienic. */
final class BackquoteMacros {

  /** How deep the macros in a macro's template are followed. */
  private static final int MAX_DEPTH = 6;

  /**
   * What a macro's text shows, with that of the macros that it names.
   *
   * @param hidden the variables that its expansion may bind or use
   */
  private record Survey(Set<String> hidden, boolean intricate) {}

  private final FileScope scope;
  private final Map<String, Survey> surveys = new ConcurrentHashMap<>();
  private final Map<List<Object>, Optional<MacroShape>> shapes = new ConcurrentHashMap<>();

  BackquoteMacros(FileScope scope) {
    this.scope = scope;
  }

  /** The depth is how many templates are being read around the use. */
  Use use(Node use, Names names, int depth) {
    String macro = use.head();
    Optional<MacroShape> shape = shape(macro, names.semantics().table(), depth);
    List<String> anaphora = shape.map(MacroShape::anaphora).orElse(List.of());
    for (String name : hiddenIn(macro)) {
      if ((names.scope().binds(name) && !anaphora.contains(name))
          || scope.reach(name) == Variables.Reach.BY_POSITION) {
        return new Use.Opaque(new Obstacle(macro, "may bind or use '" + name + "' unseen"));
      }
    }
    Reading reading = shape.map(it -> it.read(use, names)).orElse(null);
    return reading != null
        ? reading
        : new Use.Opaque(new Obstacle(macro, "is a macro", Obstacle.Remedy.LIKE));
  }

  private Optional<MacroShape> shape(String macro, FormTable table, int depth) {
    Node definition = definition(macro);
    if (definition == null) {
      return Emacs.isPlainMacro(macro) ? Optional.of(MacroShape.PLAIN) : Optional.empty();
    }
    Optional<MacroShape> shape = shapes.get(List.of(macro, depth));
    if (shape == null) {
      shape =
          depth >= MAX_DEPTH || survey(macro).intricate
              ? Optional.empty()
              : Optional.ofNullable(
                  MacroShape.of(
                      definition, new Names(new ElispSemantics(table, this, depth + 1), scope)));
      shapes.put(List.of(macro, depth), shape);
    }
    return shape;
  }

  private @Nullable Node definition(String name) {
    Meaning meaning = scope.project().meaning(name, Namespace.FUNCTION);
    boolean mayBeMacro =
        meaning instanceof Meaning.Macro
            || (meaning instanceof Meaning.Unknown it && !it.undefined());
    return mayBeMacro && scope.isInSight(meaning.symbol())
        ? scope.definitions(meaning.symbol()).stream()
            .filter(ElispDefiners::isMacro)
            .findFirst()
            .orElse(null)
        : null;
  }

  Set<String> hiddenIn(String word) {
    return ElispAtoms.isName(word) && definition(word) != null ? survey(word).hidden : Set.of();
  }

  /** Those of the hidden variables that it may bind around an operand. */
  Collection<String> boundBy(String word, FormTable table) {
    Set<String> hidden = hiddenIn(word);
    return hidden.isEmpty()
        ? hidden
        : shape(word, table, 0)
            .filter(MacroShape::movable)
            .<Collection<String>>map(MacroShape::bound)
            .orElse(hidden);
  }

  private Survey survey(String macro) {
    return surveys.computeIfAbsent(macro, this::newSurvey);
  }

  private Survey newSurvey(String macro) {
    Set<String> hidden = new TreeSet<>();
    boolean intricate = false;
    List<String> reached = new ArrayList<>(List.of(macro));
    for (int i = 0; i < reached.size(); i++) {
      Node definition = Objects.requireNonNull(definition(reached.get(i)));
      for (Node part : definition.from(3)) {
        if (!part.head().equals("declare")) {
          addHidden(part, false, hidden);
          intricate |=
              part.any(it -> it.isAtom() && EMACS_LISP.has("intricate", it.text()))
                  || callsOut(part, false);
          for (Node word : part.all(ElispAtoms::isName)) {
            if (!reached.contains(word.text()) && definition(word.text()) != null) {
              reached.add(word.text());
            }
          }
        }
      }
    }
    return new Survey(hidden, intricate);
  }

  /** Whether a macro has part of its expansion made by a function of the project. */
  private boolean callsOut(Node node, boolean quoted) {
    if (!quoted
        && !node.head().isEmpty()
        && scope.meaning(node.head()) instanceof Meaning.Value it
        && scope.isInSight(it.symbol())) {
      return true;
    }
    return node.children().stream().anyMatch(child -> callsOut(child, quotes(node, quoted)));
  }

  private static boolean quotes(Node node, boolean quoted) {
    return Trees.isData(node) || (quoted && !Trees.isUnquote(node));
  }

  /** The head of a list is a variable too where the list may be a binding. */
  private void addHidden(Node node, boolean quoted, Set<String> hidden) {
    if (quoted && ElispAtoms.isName(node) && !Emacs.isPreloaded(node.text(), Namespace.VALUE)) {
      hidden.add(node.text());
    }
    boolean inner = quotes(node, quoted);
    boolean call = !node.head().isEmpty() && scope.meaning(node.head()) instanceof Meaning.Value;
    for (int i = node.head().isEmpty() ? 0 : 1; i < node.size(); i++) {
      Node child = node.child(i);
      boolean binding = node.isList() && (node.head().isEmpty() || (i == 1 && !call));
      if (binding && !child.head().isEmpty()) {
        addHidden(child.child(0), inner, hidden);
      }
      addHidden(child, inner, hidden);
    }
  }
}
