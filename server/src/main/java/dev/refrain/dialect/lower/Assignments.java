package dev.refrain.dialect.lower;

import dev.refrain.dialect.Expr;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Steadiness;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The locals of a form that may be assigned, and where each has its final value. There a copy can
 * stand in for it, as for any other local.
 *
 * <p>That holds only while no call takes both the copy and an assignment that it will run later. So
 * no parameter may stand for code that holds such an assignment: a pattern that reaches over it has
 * to hold it, and with it the variable's binder.
 */
final class Assignments {
  private final Map<Node, List<Span>> targets = new HashMap<>();
  private final Set<Node> escaped = new HashSet<>();
  private final Map<Node, Span> finalIn = new HashMap<>();
  private final Set<Span> fixed = new HashSet<>();
  private final Set<Node> stepped = new HashSet<>();
  private final Set<Node> steady = new HashSet<>();

  void assign(Node binder, Node target) {
    targets.computeIfAbsent(binder, first -> new ArrayList<>()).add(target.span());
  }

  /** Notes a variable that code which is not understood may assign at any time. */
  void escape(Node binder) {
    escaped.add(binder);
  }

  /** Notes a variable that its own loop assigns. */
  void step(Node binder) {
    stepped.add(binder);
  }

  /** See {@link Steadiness}. */
  boolean isSteady(Node binder) {
    return steady.contains(binder);
  }

  Set<Node> variables() {
    Set<Node> all = new HashSet<>(targets.keySet());
    all.addAll(escaped);
    all.addAll(stepped);
    return all;
  }

  boolean isFinalAt(Node binder, Node use) {
    Span span = finalIn.get(binder);
    return span != null && span.contains(use.span());
  }

  /** Whether no parameter may stand for some code. */
  boolean isFixed(Expr code) {
    return !fixed.isEmpty() && fixed.contains(code.span());
  }

  /**
   * Finds where the variables are final, but for those that may be read before they have a value.
   */
  void settle(Node form, Expr lowered, Set<Node> uninitialised) {
    lowered.forEach(
        owner -> {
          for (Node binder : owner.binders()) {
            if (escaped.contains(binder) || uninitialised.contains(binder)) {
              continue;
            }
            List<Span> assignments = targets.getOrDefault(binder, List.of());
            if (!assignments.isEmpty() && !stepped.contains(binder) && bindsAfresh(owner, binder)) {
              settle(form, owner, binder, assignments);
            }
            if ((!assignments.isEmpty() || stepped.contains(binder))
                && isPlainBinding(owner, binder)
                && assignments.stream().allMatch(it -> runsInPlace(owner.pathTo(it)))) {
              steady.add(binder);
            }
          }
        });
  }

  private static boolean isPlainBinding(Expr owner, Node binder) {
    return owner.op().role() != Role.NONE
        && !Steadiness.isMacro(owner.op())
        && !namesTheLoop(owner, binder);
  }

  private static boolean namesTheLoop(Expr owner, Node binder) {
    return Steadiness.isNamedLoop(owner.op()) && binder.equals(owner.binders().get(0));
  }

  /** Whether no call can run the end of a path, which starts where a variable is bound. */
  private static boolean runsInPlace(List<Expr> path) {
    for (int i = 1; i < path.size() - 1; i++) {
      Expr code = path.get(i);
      if (Steadiness.isNamedLoop(code.op())
          || Steadiness.mayOutlast(code.term(), code.children().indexOf(path.get(i + 1)))) {
        return false;
      }
    }
    return true;
  }

  private void settle(Node form, Expr owner, Node binder, List<Span> assignments) {
    List<Expr> outermost = owner.pathTo(assignments.get(0));
    Expr scope = runsInOrder(outermost, 0) ? owner : outermost.get(1);
    List<Expr> onTheWay = new ArrayList<>();
    int end = 0;
    for (Span target : assignments) {
      List<Expr> path = scope.pathTo(target);
      int last = path.size() - 2;
      if (last < 0
          || path.get(last).op().role() != Role.ASSIGNMENT
          || !scope.span().contains(target)) {
        return;
      }
      for (int i = 0; i < last; i++) {
        if (!runsInOrder(path, i)) {
          return;
        }
      }
      onTheWay.addAll(path.subList(scope.equals(owner) ? 1 : 0, last + 1));
      end = Math.max(end, path.get(last).end());
    }
    Span after = new Span(end, scope.end());
    if (mentions(form, binder.text(), after)) {
      finalIn.put(binder, after);
      onTheWay.forEach(code -> fixed.add(code.span()));
    }
  }

  private static boolean mentions(Node node, String name, Span span) {
    return node.end() > span.start()
        && node.start() < span.end()
        && (node.isAtom(name) || node.children().stream().anyMatch(it -> mentions(it, name, span)));
  }

  /** Whether each run of a child has a variable of its own. The name of a loop does not. */
  private static boolean bindsAfresh(Expr owner, Node binder) {
    Op op = owner.op();
    return switch (op.role()) {
      case FUNCTION, OTHER_FUNCTION, LET, LET_IN_ORDER, BINDING -> true;
      case DEFINITION -> op.effect() != Effect.WRITES;
      case LOOP -> !namesTheLoop(owner, binder);
      default -> false;
    };
  }

  /**
   * Whether a step of a path runs the next at most once, and before all that is written after it.
   */
  private static boolean runsInOrder(List<Expr> path, int step) {
    Expr code = path.get(step);
    return switch (code.op().role()) {
      case IF, CONDITIONAL, AND, OR, BLOCK, LET_IN_ORDER, ASSIGNMENT -> true;
      case LET -> path.get(step + 1).equals(code.child(code.children().size() - 1));
      case DEFINITION -> code.op().effect() == Effect.ALLOCATES;
      default -> code.op().isLink();
    };
  }
}
