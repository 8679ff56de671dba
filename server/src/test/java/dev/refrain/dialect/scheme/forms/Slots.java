package dev.refrain.dialect.scheme.forms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Obstacle;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Checks a form whose variables are each named after the kind of place that they stand in. */
final class Slots {
  private static final Pattern NAMES =
      Pattern.compile("(?<!-)\\b(once|maybe|tail|branch|later|fixed|statement|shown|target)\\b");

  private Slots() {}

  static void assertAsNamed(String text, Expr form) {
    List<String> found = new ArrayList<>();
    collect(form, "", false, found);
    assertThat(found).isEqualTo(NAMES.matcher(text).results().map(MatchResult::group).toList());
  }

  static List<Obstacle> obstacles(Expr form) {
    List<Obstacle> found = new ArrayList<>();
    form.forEach(
        inner -> found.addAll(inner.obstacle() == null ? List.of() : List.of(inner.obstacle())));
    return found;
  }

  private static void collect(Expr expr, String place, boolean delayed, List<String> found) {
    Op op = expr.op();
    if (op.kind() == Op.Kind.ATOM && NAMES.matcher(op.name()).matches()) {
      found.add(delayed ? "later" : place);
    }
    for (int i = 0; i < op.arity(); i++) {
      collect(
          expr.child(i),
          place(op, i),
          delayed || op.slot(i).timing() == Slot.Timing.DELAYED,
          found);
    }
  }

  private static String place(Op op, int child) {
    if (op.kind() == Op.Kind.OPAQUE || op.isLink()) {
      return op.isLink() ? "statement" : "shown";
    }
    boolean strict = op.slot(child).timing() == Slot.Timing.STRICT;
    return switch (op.slot(child).opening()) {
      case ANY -> strict ? "once" : "maybe";
      case VALUES -> strict ? "tail" : "branch";
      case NONE, REST -> strict && op.role() != Role.DEFINITION ? "target" : "fixed";
    };
  }
}
