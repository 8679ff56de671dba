package dev.refrain.dialect.elisp;

import static dev.refrain.dialect.file.WordTables.EMACS_LISP;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.elisp.forms.Variables;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Foresees the warnings of the byte compiler that putting one piece of code into another causes.
 */
final class CompilerWarnings {
  private final Set<String> warnings = new TreeSet<>();
  private final List<Node> scope = new ArrayList<>();
  private final Set<Node> used = new HashSet<>();

  private CompilerWarnings() {}

  static Set<String> of(Expr form, Variables variables) {
    CompilerWarnings found = new CompilerWarnings();
    found.visit(form, false);
    form.forEach(
        code -> {
          for (Node binder : code.binders()) {
            if (!found.used.contains(binder)
                && !binder.text().startsWith("_")
                && variables.reach(binder.text()) == Variables.Reach.LEXICAL) {
              found.warnings.add("'" + binder.text() + "' is not used");
            }
          }
        });
    return found.warnings;
  }

  /** Whether the value is dropped is known only of statements, and of what ends them. */
  private void visit(Expr code, boolean dropped) {
    Op op = code.op();
    if (op.kind() == Op.Kind.VARIABLE) {
      used.add(scope.get(scope.size() - 1 - op.index()));
    } else if (op.kind() == Op.Kind.CALL) {
      call(code, dropped);
    }
    for (int i = 0; i < op.arity(); i++) {
      int depth = scope.size();
      scope.addAll(code.bindersOf(i));
      visit(code.child(i), isDropped(code, i, dropped));
      scope.subList(depth, scope.size()).clear();
    }
  }

  private static boolean isDropped(Expr parent, int child, boolean dropped) {
    Op op = parent.op();
    boolean last = child == op.arity() - 1;
    if (op.isLink()) {
      return dropped || (child == 0 && parent.child(1).op().isLink());
    }
    if (op.slot(child).timing() == Slot.Timing.DELAYED) {
      return false;
    }
    return switch (op.role()) {
      case LOOP -> last && parent.child(child).op().isLink();
      case IF, CONDITIONAL -> dropped && (child > 0 || parent.child(child).op().isLink());
      default -> dropped && last && op.kind() != Op.Kind.CALL && op.role() != Role.ASSIGNMENT;
    };
  }

  private void call(Expr call, boolean dropped) {
    String function = call.child(0).op().name();
    List<Expr> operands = call.children().subList(1, call.children().size());
    // Of a function that cannot fail, it drops the call without a word.
    boolean quiet = call.op().effect() == Effect.READS || call.op().effect() == Effect.ALLOCATES;
    if (dropped && (quiet || EMACS_LISP.has("warns", "unused", function))) {
      warnings.add("the value of '" + function + "' is not used");
    }
    int compared = function.startsWith("eq") ? 2 : 1;
    if (EMACS_LISP.has("warns", "identity", function)
        && operands.stream().limit(compared).anyMatch(it -> isObject(it) || isFloat(it))) {
      warnings.add("'" + function + "' compares a constant by its identity");
    }
    if (EMACS_LISP.has("warns", "changed", function)
        && operands.stream().limit(1).anyMatch(CompilerWarnings::isObject)) {
      warnings.add("'" + function + "' changes a constant");
    }
  }

  private static boolean isObject(Expr code) {
    return code.op().role() == Role.STRING || code.op().role() == Role.QUOTED_DATA;
  }

  private static boolean isFloat(Expr code) {
    return code.op().role() == Role.NUMBER && code.op().name().matches("[^#]*(\\.\\d|[eE]).*");
  }
}
