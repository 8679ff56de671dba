package dev.refrain.dialect.clojure.forms;

import static dev.refrain.dialect.file.WordTables.CLOJURE;

import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.clojure.source.FileSetting;
import dev.refrain.dialect.clojure.source.Namespace;
import dev.refrain.dialect.clojure.source.Words;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.dialect.forms.Use;
import dev.refrain.dialect.macros.Operands;
import dev.refrain.dialect.macros.StandIns;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Symbol;
import dev.refrain.text.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sees through a macro whose body is one syntax quote. The template is read where it is defined,
 * and shows which operands are expressions and which are printed.
 */
public final class SyntaxQuoteMacros {
  private static final int MAX_DEPTH = 4;

  private final FileSetting file;
  private final int depth;
  private final Set<Span> typed = new HashSet<>();
  private final Set<Span> placed = new HashSet<>();

  SyntaxQuoteMacros(FileSetting file, int depth) {
    this.file = file;
    this.depth = depth;
  }

  /** Whether the expansion of a use may go by its operands' static types. */
  boolean goesByTypes(Span use) {
    return typed.contains(use);
  }

  /** Whether the expansion of a use holds the name of the namespace that it is in. */
  boolean isPlaced(Span use) {
    return placed.contains(use);
  }

  /** The names that a macro, or one that it uses, writes so that they mean the caller's locals. */
  public static Set<String> captured(String name, Environment environment) {
    Set<String> captured = new HashSet<>();
    addCaptured(name, environment, new HashSet<>(), captured);
    return captured;
  }

  private static void addCaptured(
      String name, Environment environment, Set<Symbol> seen, Set<String> captured) {
    if (Words.isName(name)
        && environment.meaning(name) instanceof Meaning.Macro macro
        && seen.add(macro.symbol())) {
      for (Node definition : environment.definitions(macro.symbol())) {
        definition.forEach(
            node -> {
              if (Words.isQuotation(node)) {
                Words.names(node).forEach(it -> captured.add(it.text()));
              } else if (node.head().equals("symbol") && node.size() == 2) {
                captured.add(node.child(1).text().replace("\"", ""));
              } else if (!node.head().isEmpty()) {
                addCaptured(node.head(), environment.home(macro.symbol()), seen, captured);
              }
            });
      }
    }
  }

  Use read(Node use, Names names) {
    Symbol macro = names.meaning(use.head()).symbol();
    List<Node> definitions = names.environment().definitions(macro);
    Arity arity =
        definitions.size() == 1
                && depth < MAX_DEPTH
                && use.children().stream().noneMatch(Notation::isPartial)
            ? arity(definitions.get(0), use)
            : null;
    ClojureSemantics inner =
        new ClojureSemantics(names.semantics().table(), Namespace.NONE, file, depth + 1);
    Names home = new Names(inner, names.environment().home(macro));
    StandIns standIns =
        arity == null
            ? null
            : StandIns.in(
                arity.template,
                it -> it.isPrefix("~") || it.isPrefix("~@"),
                hole -> arity.operands.get(hole.flat()),
                home);
    if (arity == null
        || standIns == null
        || standIns.hasNonCode()
        || standIns.walk().obstacle() != null
        || !standIns.walk().globals().stream().allMatch(it -> isVar(home.meaning(it)))) {
      return new Use.Opaque(
          new Obstacle(
              use.head(), "is a macro whose expansion is not understood", Obstacle.Remedy.LIKE));
    }
    if (!inner.macros().typed.isEmpty() || Types.mayMatterIn(arity.template, Namespace.NONE)) {
      typed.add(use.span());
    }
    if (!inner.macros().placed.isEmpty()
        || arity.template.any(it -> CLOJURE.has("placed", home.row(it.head())))) {
      placed.add(use.span());
    }
    Reading reading = new Reading(names, Role.NONE, Effect.WRITES);
    reading.add(new Part.Open(use));
    reading.operand(Part.Kind.HEAD, use.child(0), Slot.CLOSED);
    for (int i = 1; i < use.size(); i++) {
      List<Operands.Place> places = standIns.places(Integer.toString(i));
      boolean expression = !places.isEmpty() && places.stream().noneMatch(Operands.Place::fixed);
      reading.operand(
          expression ? Part.Kind.EXPRESSION : Part.Kind.SHOWN,
          use.child(i),
          expression ? Slot.GUARDED : Slot.FIXED);
    }
    reading.add(new Part.Close(use));
    return reading;
  }

  private static boolean isVar(Meaning meaning) {
    return meaning instanceof Meaning.Unknown unknown
        ? unknown.undefined()
        : meaning instanceof Meaning.Value || meaning instanceof Meaning.Presumed;
  }

  /** A template, and the places of the operands that each of its holes puts in. */
  private record Arity(Node template, Map<String, List<String>> operands) {}

  /** The one that fits a use; null if there is none, or it is more than a template. */
  private static @Nullable Arity arity(Node definition, Node use) {
    List<Node> rest =
        definition.from(2).stream().dropWhile(it -> it.isLeaf() || Words.isMap(it)).toList();
    List<List<Node>> arities =
        rest.isEmpty() || Words.isVector(rest.get(0))
            ? List.of(rest)
            : rest.stream().map(Node::children).toList();
    for (List<Node> arity : arities) {
      Map<String, List<String>> operands = arity.isEmpty() ? null : operands(arity.get(0), use);
      if (operands != null) {
        return arity.size() == 2 && arity.get(1).isPrefix("`") && arity.get(1).count("recur") == 0
            ? new Arity(arity.get(1).child(0), operands)
            : null;
      }
    }
    return null;
  }

  /** Null if the parameters do not fit. */
  private static @Nullable Map<String, List<String>> operands(Node parameters, Node use) {
    Map<String, List<String>> operands = new HashMap<>();
    List<String> all = IntStream.range(1, use.size()).mapToObj(Integer::toString).toList();
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.child(i).isAtom("&") && i + 1 < parameters.size()) {
        operands.put("~@" + parameters.child(i + 1).flat(), all.subList(i, all.size()));
        return operands;
      }
      if (i == all.size()) {
        return null;
      }
      operands.put("~" + parameters.child(i).flat(), all.subList(i, i + 1));
    }
    return parameters.size() == all.size() ? operands : null;
  }
}
