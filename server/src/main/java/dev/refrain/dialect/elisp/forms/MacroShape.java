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
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which operands of a project's macro are expressions. They may run at any time, often or never.
 *
 * @param fixed what each operand is that has a parameter of its own
 * @param rest what the others are; null if there may be none
 * @param movable whether a use does the same in any function
 */
public record MacroShape(List<Part.Kind> fixed, Part.@Nullable Kind rest, boolean movable) {
  /** A macro whose operands are all expressions. */
  public static final MacroShape PLAIN = new MacroShape(List.of(), Part.Kind.EXPRESSION, true);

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
      if (isRest) {
        rest = kind;
      } else {
        fixed.add(kind);
      }
    }
    return new MacroShape(fixed, rest, template != null && template.walk().obstacle() == null);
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
    Reading to = new Reading(names, Role.NONE, Effect.WRITES);
    to.add(new Part.Open(use));
    to.operand(movable ? Part.Kind.HEAD : Part.Kind.FOREIGN, use.child(0), Slot.CLOSED);
    for (int i = 1; i < use.size(); i++) {
      Part.Kind kind = i <= fixed.size() ? fixed.get(i - 1) : rest;
      Node operand = use.child(i);
      if (kind == null
          || operand.isAtom(".")
          || (kind == Part.Kind.FOREIGN
              && operand.any(it -> it.isAtom() && names.scope().binds(it.text())))) {
        return null;
      }
      if (kind == Part.Kind.SEQUENCE) {
        to.operand(kind, use.from(i), Slot.FIXED);
        break;
      }
      to.operand(kind, operand, kind == Part.Kind.FOREIGN ? Slot.CLOSED : Slot.BRANCH);
    }
    to.add(new Part.Close(use));
    return to;
  }
}
