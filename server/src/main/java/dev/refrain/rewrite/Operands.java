package dev.refrain.rewrite;

import dev.refrain.dialect.Expr;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Template;
import dev.refrain.term.Term;
import dev.refrain.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The written parts of a list that equations have rearranged. Each can be taken once, for the new
 * operand that keeps its text. A wrong guess costs only the layout.
 */
final class Operands {
  /** How far below the list a part is looked for. Lists with the same head do not count. */
  private static final int MAX_DEPTH = 3;

  /** Tells which terms mention the same names. Few equations change that. */
  static final class Marks {
    private record Mark(long least, long most, long bits) {
      static final Mark NONE = new Mark(Long.MAX_VALUE, Long.MIN_VALUE, 0);
    }

    private final Map<Term, Mark> known = new HashMap<>();

    boolean areAlike(Term one, Term other) {
      return one.equals(other) || of(one).equals(of(other));
    }

    private Mark of(Term term) {
      return of(term, false);
    }

    /** What is called does not count, be it by a call or by a step of a threading macro. */
    private Mark of(Term term, boolean isStep) {
      boolean isCall = isStep || term.op().kind() == Op.Kind.CALL;
      long hash = term.fingerprint();
      if (term.arity() == 0) {
        return term.op().role().isLiteral() || term.atoms() == 0
            ? Mark.NONE
            : new Mark(hash, hash, 1L << hash);
      }
      Mark mark = known.get(term);
      if (mark == null) {
        mark = Mark.NONE;
        for (int i = isCall ? 1 : 0; i < term.arity(); i++) {
          Mark more = of(term.child(i), term.op().role() == Role.STEP && i == 0);
          mark =
              new Mark(
                  Math.min(mark.least, more.least),
                  Math.max(mark.most, more.most),
                  mark.bits | more.bits);
        }
        known.put(term, mark);
      }
      return mark;
    }
  }

  private final Marks marks;
  private final Map<Object, Deque<Expr>> parts = new HashMap<>();
  private final TreeMap<Integer, Span> taken = new TreeMap<>();
  private final Term head;
  private final Span whole;

  Operands(Expr list, Marks marks) {
    this.marks = marks;
    head = list.child(0).term();
    whole = list.span();
    List<Expr> level = List.of(list);
    for (int depth = 0; depth < MAX_DEPTH; depth++) {
      List<Expr> next = new ArrayList<>();
      level.forEach(parent -> add(parent, next));
      level = next;
    }
  }

  /** Whether an operator is a call or a form whose children all see what it sees. */
  static boolean isList(Op op) {
    boolean list = op.arity() > 1 && (op.kind() == Op.Kind.CALL || op.kind() == Op.Kind.FORM);
    for (int i = 0; list && i < op.arity(); i++) {
      list = op.slot(i).binds() == 0;
    }
    return list && (op.kind() == Op.Kind.CALL || Template.binders(op.name()) == 0);
  }

  private void add(Expr parent, List<Expr> next) {
    for (Expr child : parent.children()) {
      if (isList(child.op())
          && child.op().kind() == Op.Kind.CALL
          && child.child(0).term().equals(head)) {
        add(child, next);
      } else if (isList(child.op())) {
        next.add(child);
      }
      if (child.op().kind() != Op.Kind.PART) {
        parts.computeIfAbsent(child.term(), unseen -> new ArrayDeque<>()).add(child);
      }
      if (child.op().kind() != Op.Kind.PART && child.op().arity() > 0) {
        parts.computeIfAbsent(marks.of(child.term()), unseen -> new ArrayDeque<>()).add(child);
      }
    }
  }

  /** A word has no layout to keep, and takes nothing. */
  @Nullable Expr takeEqual(Term term) {
    return term.op().kind() == Op.Kind.VARIABLE
            || (term.op().kind() == Op.Kind.ATOM && !term.op().role().isLiteral())
        ? null
        : take(term);
  }

  @Nullable Expr takeAlike(Term term) {
    boolean isGroup = term.arity() > 0 && term.child(0).equals(head);
    return term.arity() == 0 || isGroup ? null : take(marks.of(term));
  }

  /** The text from the first to the last of a group's operands, as far as they can be found. */
  Span takeOperandsOf(Term group) {
    List<Span> spans = new ArrayList<>();
    addSpans(group, spans);
    return spans.stream()
        .reduce(
            (one, other) ->
                new Span(Math.min(one.start(), other.start()), Math.max(one.end(), other.end())))
        .orElse(whole);
  }

  private void addSpans(Term group, List<Span> spans) {
    for (Term operand :
        group.children().subList(group.op().kind() == Op.Kind.CALL ? 1 : 0, group.arity())) {
      Expr equal = take(operand);
      Expr found = equal != null ? equal : takeAlike(operand);
      if (found != null) {
        spans.add(found.span());
      } else if (operand.arity() > 0 && operand.child(0).equals(head)) {
        addSpans(operand, spans);
      }
    }
  }

  private @Nullable Expr take(Object key) {
    Deque<Expr> alike = parts.getOrDefault(key, new ArrayDeque<>());
    for (Expr part = alike.poll(); part != null; part = alike.poll()) {
      Map.Entry<Integer, Span> before = taken.lowerEntry(part.end());
      if (before == null || before.getValue().end() <= part.start()) {
        taken.put(part.start(), part.span());
        return part;
      }
    }
    return null;
  }
}
