package dev.refrain.rewrite;

import dev.refrain.dialect.Expr;
import dev.refrain.rewrite.Alignment.Kind;
import dev.refrain.syntax.Node;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import dev.refrain.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds, for each part of a rewritten term, the written code whose text it can keep. */
public final class Aligner {
  private static final int MAX_DESCENDANTS_SEARCHED = 400;

  /** A descendant, and the names bound on the way down to it. */
  private record Found(Expr expr, List<Node> binders) {
    Found child(int index) {
      if (expr.op().slot(index).binds() == 0) {
        return new Found(expr.child(index), binders);
      }
      List<Node> more = new ArrayList<>(binders);
      more.addAll(expr.bindersOf(index));
      return new Found(expr.child(index), more);
    }
  }

  private final Map<Term, Term> inlined = new HashMap<>();
  private final Operands.Marks marks = new Operands.Marks();

  public Alignment align(Term term, @Nullable Expr source) {
    return align(term, source, List.of());
  }

  private Alignment align(Term term, @Nullable Expr source, List<Node> binders) {
    if (source == null || term.op().isParameter()) {
      return new Alignment(Kind.FRESH, term, source, List.of(), binders);
    }
    if (term.equals(source.term())) {
      return new Alignment(Kind.UNCHANGED, term, source, List.of(), binders);
    }
    if (term.op().kind() == Op.Kind.LEARNED) {
      return new Alignment(Kind.CALL, term, source, arguments(term, source), binders);
    }
    Found inner =
        inline(term).equals(source.term()) ? null : descendant(source, inline(term), 0, List.of());
    if (inner != null) {
      return new Alignment(Kind.LIFTED, term, source, List.of(align(term, inner.expr)), binders);
    }
    if (isRearranged(term, source)) {
      return new Alignment(Kind.FRESH, term, source, rearranged(term, source), binders);
    }
    if (!areAlike(term.op(), source.op())) {
      return new Alignment(Kind.FRESH, term, source, List.of(), binders);
    }
    if (term.arity() == 0) {
      return new Alignment(Kind.UNCHANGED, term, source, List.of(), binders);
    }
    List<Alignment> children = new ArrayList<>(term.arity());
    for (int i = 0; i < term.arity(); i++) {
      children.add(align(term.child(i), source.child(i), source.bindersOf(i)));
    }
    return new Alignment(Kind.KEPT, term, source, children, binders);
  }

  /** Whether a list without binders has other operands than its source, or has them elsewhere. */
  private boolean isRearranged(Term term, Expr source) {
    if (!Operands.isList(term.op()) || !Operands.isList(source.op())) {
      return false;
    }
    return !areAlike(term.op(), source.op())
        || (term.arity() > 3
            && !term.hasParameter()
            && IntStream.range(0, term.arity())
                .anyMatch(i -> !marks.areAlike(inline(term.child(i)), source.child(i).term())));
  }

  private List<Alignment> rearranged(Term list, Expr source) {
    Operands free = new Operands(source, marks);
    List<@Nullable Expr> found = new ArrayList<>();
    list.children().forEach(child -> found.add(free.takeEqual(inline(child))));
    List<Alignment> children = new ArrayList<>();
    for (int i = 0; i < list.arity(); i++) {
      Term child = list.child(i);
      Expr own = found.get(i) != null ? found.get(i) : free.takeAlike(inline(child));
      Span some =
          own == null && child.op().kind() == Op.Kind.LEARNED
              ? free.takeOperandsOf(inline(child))
              : null;
      children.add(
          some == null
              ? align(child, own)
              : new Alignment(Kind.CALL, child, source, arguments(child, source), List.of())
                  .replacingOnly(some));
    }
    return children;
  }

  private List<Alignment> arguments(Term call, Expr site) {
    Abstraction callee = call.op().abstraction();
    @Nullable Found[] inHoles = new Found[call.arity()];
    follow(callee.pattern(), new Found(site, List.of()), call, inHoles);
    List<Expr> taken = new ArrayList<>();
    List<Alignment> arguments = new ArrayList<>();
    for (int i = 0; i < call.arity(); i++) {
      if (call.child(i).op().isPassedFunction()) {
        // No text of the site stands for it.
        arguments.add(align(call.child(i), null));
        continue;
      }
      Term meaning = inline(call.child(i));
      Found found = inHoles[i];
      if (found == null || (!found.expr.term().equals(meaning) && !meaning.hasParameter())) {
        // An equation moved the argument, or changed something inside it.
        Found moved = descendant(site, meaning, call.op().slot(i).binds(), taken);
        found = moved != null ? moved : found;
      }
      if (found == null || overlaps(found.expr, taken)) {
        arguments.add(align(call.child(i), null));
      } else {
        taken.add(found.expr);
        arguments.add(align(call.child(i), found.expr, found.binders));
      }
    }
    return arguments;
  }

  /** Walks the pattern and the site together, noting what stands in each hole the first time. */
  private static void follow(Term pattern, Found at, Term call, @Nullable Found[] inHoles) {
    Op op = pattern.op();
    if (op.isParameter()) {
      if (inHoles[op.index()] == null && at.binders.size() == call.op().slot(op.index()).binds()) {
        inHoles[op.index()] = at;
      }
    } else if (pattern.hasParameter() && areAlike(op, at.expr.op())) {
      for (int i = 0; i < pattern.arity(); i++) {
        follow(pattern.child(i), at.child(i), call, inHoles);
      }
    }
  }

  private static @Nullable Found descendant(Expr root, Term wanted, int depth, List<Expr> taken) {
    Queue<Found> queue = new ArrayDeque<>(List.of(new Found(root, List.of())));
    for (int searched = 0; searched < MAX_DESCENDANTS_SEARCHED && !queue.isEmpty(); searched++) {
      Found next = queue.remove();
      if (searched > 0
          && next.expr.term().equals(wanted)
          && next.binders.size() == depth
          && !overlaps(next.expr, taken)) {
        return next;
      }
      for (int i = 0;
          i < next.expr.children().size() && next.expr.term().atoms() > wanted.atoms();
          i++) {
        queue.add(next.child(i));
      }
    }
    return null;
  }

  /** Whether two operators are written alike. Two files may know more or less of what one does. */
  public static boolean areAlike(Op one, Op other) {
    return one.equals(other)
        || (one.arity() == other.arity()
            && one.name().equals(other.name())
            && one.plain().equals(other.plain()));
  }

  private static boolean overlaps(Expr expr, List<Expr> taken) {
    return taken.stream().anyMatch(other -> other.span().overlaps(expr.span()));
  }

  private Term inline(Term term) {
    return Abstraction.inline(term, inlined);
  }
}
