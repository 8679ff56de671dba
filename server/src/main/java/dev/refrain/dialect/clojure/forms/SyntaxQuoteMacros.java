package dev.refrain.dialect.clojure.forms;

import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.clojure.source.FilePlace;
import dev.refrain.dialect.clojure.source.Namespace;
import dev.refrain.dialect.clojure.source.Words;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.dialect.forms.Use;
import dev.refrain.dialect.lower.TopLevelForm;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Symbol;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sees through a macro whose body is one syntax quote. The template is lowered where it is defined,
 * with a stand-in for each operand, and shows which operands are expressions and which are printed.
 */
public final class SyntaxQuoteMacros {
  private static final int MAX_DEPTH = 4;

  /** Starts a stand-in. No symbol can hold it. */
  private static final String OPERAND = "operand;";

  private final FilePlace file;
  private final int depth;
  private final Set<Span> typed = new HashSet<>();

  SyntaxQuoteMacros(FilePlace file, int depth) {
    this.file = file;
    this.depth = depth;
  }

  /** Whether the expansion of a use may go by its operands' static types. */
  boolean goesByTypes(Span use) {
    return typed.contains(use);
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
              if (node.isPrefix("'") || node.head().equals("quote")) {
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
    Node template =
        definitions.size() == 1
                && depth < MAX_DEPTH
                && use.children().stream().noneMatch(Notation::isPartial)
            ? instance(definitions.get(0), use)
            : null;
    Set<String> shown = new HashSet<>();
    Set<String> run = new HashSet<>();
    ClojureSemantics inner =
        new ClojureSemantics(names.semantics().table(), Namespace.NONE, file, depth + 1);
    Expr code =
        template == null
            ? null
            : TopLevelForm.lower(template, inner, names.environment().home(macro)).expr();
    if (template == null || code == null || !sort(code, Slot.STRICT, run, shown)) {
      return new Use.Opaque(
          new Obstacle(
              use.head(), "is a macro whose expansion is not understood", Obstacle.Remedy.LIKE));
    }
    if (!inner.macros().typed.isEmpty() || Types.mayMatterIn(template, Namespace.NONE)) {
      typed.add(use.span());
    }
    Reading reading = new Reading(names, Role.NONE, Effect.WRITES);
    reading.add(new Part.Open(use));
    reading.operand(Part.Kind.HEAD, use.child(0), Slot.CLOSED);
    for (int i = 1; i < use.size(); i++) {
      boolean expression = run.contains(standIn(i)) && !shown.contains(standIn(i));
      reading.operand(
          expression ? Part.Kind.EXPRESSION : Part.Kind.SHOWN,
          use.child(i),
          expression ? Slot.GUARDED : Slot.FIXED);
    }
    reading.add(new Part.Close(use));
    return reading;
  }

  private static String standIn(int operand) {
    return OPERAND + operand + ";";
  }

  /** Sorts the stand-ins in some code. Returns false if it holds more than expressions. */
  private static boolean sort(Expr code, Slot slot, Set<String> run, Set<String> shown) {
    Op op = code.op();
    boolean holds = op.name().contains(OPERAND);
    if (code.obstacle() != null
        || op.role() == Role.DEFINITION
        || code.binders().stream().anyMatch(it -> it.text().contains(OPERAND))) {
      return false;
    }
    if (holds && op.kind() == Op.Kind.ATOM) {
      (slot.opening() == Slot.Opening.NONE ? shown : run).add(op.name());
    } else if (holds && op.role() != Role.REPORT) {
      return false;
    }
    return IntStream.range(0, op.arity())
        .allMatch(i -> sort(code.child(i), op.slot(i), run, shown));
  }

  /** The template of the arity that fits a use, with stand-ins; null if the macro has none such. */
  private static @Nullable Node instance(Node definition, Node use) {
    List<Node> rest =
        definition.from(2).stream().dropWhile(it -> it.isLeaf() || Words.isMap(it)).toList();
    List<List<Node>> arities =
        rest.isEmpty() || Words.isVector(rest.get(0))
            ? List.of(rest)
            : rest.stream().map(Node::children).toList();
    for (List<Node> arity : arities) {
      Map<String, List<Node>> operands = arity.isEmpty() ? null : operands(arity.get(0), use);
      if (operands != null) {
        List<Node> filled =
            arity.size() == 2 && arity.get(1).isPrefix("`")
                ? fill(arity.get(1).child(0), operands)
                : null;
        return filled == null || filled.size() != 1 || filled.get(0).any(it -> it.isAtom("recur"))
            ? null
            : filled.get(0);
      }
    }
    return null;
  }

  /** The stand-ins by how a template asks for them; null if the parameters do not fit. */
  private static @Nullable Map<String, List<Node>> operands(Node parameters, Node use) {
    Map<String, List<Node>> operands = new HashMap<>();
    List<Node> all =
        IntStream.range(1, use.size()).mapToObj(i -> use.child(0).withText(standIn(i))).toList();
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

  private static @Nullable List<Node> fill(Node template, Map<String, List<Node>> operands) {
    if (template.isPrefix("~") || template.isPrefix("~@")) {
      return template.child(0).isAtom() ? operands.get(template.flat()) : null;
    }
    List<Node> children = new ArrayList<>();
    for (Node child : template.children()) {
      List<Node> filled = fill(child, operands);
      if (filled == null) {
        return null;
      }
      children.addAll(filled);
    }
    return template.kind() == Node.Kind.PREFIXED && children.size() != template.size()
        ? null
        : List.of(template.withChildren(children));
  }
}
