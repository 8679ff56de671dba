package dev.refrain.dialect.elisp.forms;

import static dev.refrain.dialect.file.WordTables.EMACS_LISP;

import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.dialect.macros.StandIns;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which operands of a project's macro are expressions. They may run at any time, often or never.
 *
 * @param fixed what each operand is that has a parameter of its own
 * @param rest what the others are; null if there may be none
 * @param movable whether a use does the same in any function
 * @param prompt whether they are known to run only while the use does
 * @param bound the names that it binds for some operands, though no use spells them
 * @param anaphora the same, if they are plain variables that the same operands see; else none
 * @param seeing the places of those operands; the number of the fixed ones stands for the rest
 */
public record MacroShape(
    List<Part.Kind> fixed,
    Part.@Nullable Kind rest,
    boolean movable,
    boolean prompt,
    List<String> bound,
    List<String> anaphora,
    Set<Integer> seeing) {
  /** A macro whose operands are all expressions. */
  public static final MacroShape PLAIN =
      new MacroShape(List.of(), Part.Kind.EXPRESSION, true, false, List.of(), List.of(), Set.of());

  /** Null if the parameter list is not a plain one. */
  public static @Nullable MacroShape of(Node definition, Names names) {
    Node parameters = definition.child(2);
    if (!parameters.children().stream().allMatch(Node::isAtom) || parameters.count(".") > 0) {
      return null;
    }
    List<Node> body =
        definition.from(3).stream()
            .filter(it -> !it.isString() && !it.head().equals("declare"))
            .toList();
    StandIns template = template(body, names);
    Node spec = Trees.declared(definition, "debug");
    List<Part.Kind> fixed = new ArrayList<>();
    Part.Kind rest = null;
    boolean isRest = false;
    Set<Set<String>> captures = new HashSet<>();
    Set<Integer> seeing = new HashSet<>();
    boolean uniform = true;
    for (Node parameter : parameters.children()) {
      String name = parameter.text();
      if (name.startsWith("&")) {
        isRest = name.equals("&rest") || name.equals("&body");
        if (!isRest && !name.equals("&optional")) {
          return null;
        }
        continue;
      }
      int uses = body.stream().mapToInt(it -> it.count(name) - spelledOut(it, name)).sum();
      Part.Kind kind = Part.Kind.FOREIGN;
      if (template != null
          && uses > 0
          && template.places(name).stream().filter(it -> it.kind() == Part.Kind.EXPRESSION).count()
              == uses
          && (!isRest || template.onlyEndsStatements(name))) {
        kind = isRest ? Part.Kind.SEQUENCE : Part.Kind.EXPRESSION;
      } else if (DebugSpec.isExpression(spec, fixed.size(), isRest)
          && uses > 0
          && body.stream().mapToInt(it -> handedOn(it, name)).sum() == uses) {
        kind = Part.Kind.EXPRESSION;
      }
      Set<Set<String>> around = template == null ? Set.of() : template.captures(name);
      uniform &= around.size() < 2;
      if (around.stream().anyMatch(it -> !it.isEmpty())) {
        captures.addAll(around);
        seeing.add(fixed.size());
      }
      if (isRest) {
        rest = kind;
      } else {
        fixed.add(kind);
      }
    }
    if (template == null || template.walk().obstacle() != null) {
      return new MacroShape(fixed, rest, false, false, List.of(), List.of(), Set.of());
    }
    List<String> bound = captures.stream().flatMap(Set::stream).distinct().sorted().toList();
    boolean plain =
        uniform
            && captures.size() == 1
            && bound.stream().allMatch(it -> isOnlyBound(it, body, template, names));
    return new MacroShape(
        fixed, rest, true, !template.walk().defers(), bound, plain ? bound : List.of(), seeing);
  }

  /** Whether a template gives a lexical variable one value, and takes none from around its use. */
  private static boolean isOnlyBound(String name, List<Node> body, StandIns template, Names names) {
    return Variables.of(names).reach(name) == Variables.Reach.LEXICAL
        && !template.walk().globals().contains(name)
        && !template.walk().reading().isUnsettled()
        && body.stream()
            .noneMatch(
                part ->
                    part.any(
                        it ->
                            it.count(name) > 0
                                && (EMACS_LISP.has("assigning", it.head())
                                    || it.head().startsWith("cl-flet")
                                    || EMACS_LISP.detail("symbol", it.head()) != null)));
  }

  /** Null unless the body is a template, inside no more than bindings of temporary names. */
  private static @Nullable StandIns template(List<Node> body, Names names) {
    Node last = body.size() == 1 ? body.get(0) : null;
    while (last != null && last.size() == 3 && last.head().matches("let\\*?|.*gensyms")) {
      last = last.child(2);
    }
    return last == null || !last.isPrefix("`") || last.child(0).any(it -> it.isPrefix("`"))
        ? null
        : StandIns.in(
            last.child(0), Trees::isUnquote, hole -> List.of(hole.child(0).text()), names);
  }

  /** How often a name is only a word of a template. */
  private static int spelledOut(Node node, String name) {
    if (node.isPrefix("`")) {
      return outsideCommas(node, name);
    }
    return node.children().stream().mapToInt(it -> spelledOut(it, name)).sum();
  }

  private static int outsideCommas(Node node, String name) {
    return node.isAtom(name)
        ? 1
        : Trees.isUnquote(node)
            ? 0
            : node.children().stream().mapToInt(it -> outsideCommas(it, name)).sum();
  }

  /** How often a parameter is put into the expansion as it is, and neither quoted nor assigned. */
  private static int handedOn(Node node, String name) {
    if (node.isPrefix("'")
        || node.isPrefix("#'")
        || EMACS_LISP.has("naming", node.head())
        || EMACS_LISP.has("naming", Trees.quoted(node, 1))) {
      return 0;
    }
    boolean puts = Trees.isUnquote(node) || EMACS_LISP.has("builders", node.head());
    return node.children().stream()
        .mapToInt(it -> puts && it.isAtom(name) ? 1 : handedOn(it, name))
        .sum();
  }

  /** Null if the operands do not fit, or if the macro may bind a local anew. */
  public @Nullable Reading read(Node use, Names names) {
    Reading to = new Reading(names, prompt ? Role.DYNAMIC_CONTEXT : Role.NONE, Effect.WRITES);
    to.add(new Part.Open(use));
    to.operand(movable ? Part.Kind.HEAD : Part.Kind.FOREIGN, use.child(0), Slot.CLOSED);
    anaphora.forEach(
        name -> to.add(new Part.Binder(use.child(0).implying(name), Part.Binding.SPELLED)));
    for (int i = 1; i < use.size(); i++) {
      int seen = seeing.contains(Math.min(i - 1, fixed.size())) ? anaphora.size() : 0;
      Part.Kind kind = i <= fixed.size() ? fixed.get(i - 1) : rest;
      Node operand = use.child(i);
      if (kind == null
          || operand.isAtom(".")
          || (kind == Part.Kind.FOREIGN
              && operand.any(it -> it.isAtom() && names.scope().binds(it.text())))) {
        return null;
      }
      if (kind == Part.Kind.SEQUENCE) {
        to.add(new Part.Operand(kind, use.from(i), Slot.FIXED.binding(seen)));
        break;
      }
      to.add(
          new Part.Operand(
              kind,
              List.of(operand),
              (kind == Part.Kind.FOREIGN ? Slot.CLOSED : Slot.BRANCH).binding(seen)));
    }
    to.add(new Part.Close(use));
    return to;
  }
}
