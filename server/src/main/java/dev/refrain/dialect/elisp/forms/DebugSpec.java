package dev.refrain.dialect.elisp.forms;

import dev.refrain.syntax.Node;
import org.jspecify.annotations.Nullable;

/** Reads which operands are expressions from a macro's {@code debug} declaration. */
final class DebugSpec {
  private DebugSpec() {}

  /**
   * Whether the operand at an index, counted from 0, is declared to be an expression.
   *
   * @param onward whether all those after it must be too
   */
  static boolean isExpression(@Nullable Node spec, int index, boolean onward) {
    if (spec == null || !spec.isList()) {
      return spec != null && spec.isAtom("t");
    }
    int position = 0;
    for (int i = 0; i < spec.size(); i++) {
      Node item = spec.child(i);
      boolean last = i == spec.size() - 1;
      if (item.isAtom("body")) {
        return last;
      }
      if (item.isAtom("&rest")) {
        return i == spec.size() - 2 && spec.child(i + 1).isAtom("form");
      }
      if (item.isAtom("&optional")) {
        continue;
      }
      // A group or an alternative takes any number of operands.
      if (item.kind() == Node.Kind.VECTOR || item.text().startsWith("&")) {
        return false;
      }
      if (position++ >= index && (!item.isAtom("form") || !onward)) {
        return item.isAtom("form");
      }
    }
    return false;
  }
}
