package dev.refrain.dialect.elisp;

import static dev.refrain.dialect.file.WordTables.EMACS_LISP;

import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.Shape;
import dev.refrain.dialect.elisp.forms.Backquote;
import dev.refrain.dialect.elisp.forms.ElispTable;
import dev.refrain.dialect.elisp.forms.Trees;
import dev.refrain.dialect.elisp.forms.Variables;
import dev.refrain.dialect.forms.FormTable;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Piece;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.dialect.forms.Semantics;
import dev.refrain.dialect.forms.Use;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the lowerer needs to know of Emacs Lisp, beyond its table.
 *
 * @param depth how many macros' templates are being read around the code
 */
record ElispSemantics(FormTable table, BackquoteMacros macros, int depth) implements Semantics {

  @Override
  public boolean isName(Node node) {
    return ElispAtoms.isName(node);
  }

  @Override
  public @Nullable Op literal(Node leaf) {
    Role role = ElispAtoms.role(leaf.text());
    return role == Role.NONE ? null : Op.literal(leaf.text(), role);
  }

  @Override
  public @Nullable Use notation(Node node, Names names) {
    if (node.isPrefix("`")) {
      return Backquote.read(node, names);
    }
    if (Trees.isData(node) || (node.isList() && node.size() == 0)) {
      boolean symbol =
          node.kind() != Node.Kind.VECTOR
              && node.size() > 0
              && node.child(node.size() - 1).isAtom();
      return new Use.Constant(Shape.quoted(node, symbol));
    }
    String head = node.head();
    if (node.isPrefix("#'") || (head.equals("function") && node.size() == 2)) {
      return functionQuote(node, names);
    }
    if (!node.isList() || names.isLocal(head)) {
      return null;
    }
    if (!isName(node.child(0))) {
      return new Use.Opaque(
          new Obstacle(node.child(0).flat(), "stands where the name of a function belongs"));
    }
    Obstacle limit = CompilerLimits.obstacle(node, names);
    if (limit != null) {
      return new Use.Opaque(limit);
    }
    if (CompilerLimits.assignsBySymbol(node, names)) {
      return assignment(node, names);
    }
    return head.equals("lambda") && names.row(head).isEmpty() ? withoutClosure(node, names) : null;
  }

  private static Use functionQuote(Node node, Names names) {
    Node function = node.child(node.size() - 1);
    Reading to = new Reading(names, Role.NONE, Effect.VALUE);
    to.add(new Part.Open(node));
    boolean fits =
        (!node.isList() || to.word(node.child(0)))
            && (function.head().equals("lambda")
                ? !names.row("lambda").isEmpty()
                    && to.operand(Part.Kind.VALUE, function, Slot.CLOSED)
                : ElispTable.function(function, to));
    to.add(new Part.Close(node));
    return fits
        ? to
        : new Use.Opaque(
            new Obstacle(
                function.isAtom() ? function.text() : node.text(), "may not be a function"));
  }

  static boolean isFunctionQuote(Op form) {
    return form.name().equals("#'%e") || form.name().equals("(function %e)");
  }

  /** Without lexical binding, a function that names no local around it can still move whole. */
  private static Use withoutClosure(Node lambda, Names names) {
    return lambda.any(
            it ->
                it.isAtom()
                    && (names.scope().binds(it.text())
                        || names.isLocal(it.text())
                        || it.text().startsWith("cl-return")))
        ? new Use.Opaque(
            new Obstacle("lambda", "does not close over variables without lexical-binding"))
        : asText(lambda, names);
  }

  /** A call whose first operand quotes the variable that it assigns. */
  private static Use assignment(Node call, Names names) {
    Reading to = new Reading(names, Role.NONE, Effect.WRITES);
    to.add(new Part.Open(call));
    to.word(call.child(0));
    to.enter(call.child(1), Piece.one((it, same) -> to.operand(Part.Kind.TARGET, it, Slot.CLOSED)));
    call.from(2).forEach(it -> to.operand(Part.Kind.EXPRESSION, it, Slot.GUARDED));
    to.add(new Part.Close(call));
    return to;
  }

  private static Reading asText(Node list, Names names) {
    Reading reading = new Reading(names, Role.NONE, Effect.WRITES);
    reading.enter(
        list, Piece.afterWord((it, to) -> to.operand(Part.Kind.MENTIONED, it, Slot.CLOSED)));
    return reading;
  }

  @Override
  public Effect calling(Meaning.Value callee, Node call) {
    int called = EMACS_LISP.number("calls", call.head());
    return called > 0 && called < call.size() ? Effect.WRITES : callee.calling();
  }

  @Override
  public boolean maySplice(Node list, Names names) {
    return CompilerLimits.declaresOnward(list);
  }

  /** A variable that callees may see must keep its name. */
  @Override
  public boolean canBind(Node node, Part.Binding binding, Names names) {
    return isName(node)
        && (binding == Part.Binding.SPELLED
            || binding == Part.Binding.DEFINED
            || Variables.of(names).reach(node.text()) == Variables.Reach.LEXICAL);
  }

  @Override
  public boolean isPunctuation(Node node, Names names) {
    return node.isAtom(".");
  }

  @Override
  public Use macroUse(Node use, Names names) {
    return macros.use(use, names, depth);
  }

  @Override
  public Set<String> namesHiddenIn(String word) {
    return macros.hiddenIn(word);
  }
}
