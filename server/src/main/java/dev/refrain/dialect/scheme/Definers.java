package dev.refrain.dialect.scheme;

import dev.refrain.syntax.Node;
import java.util.Set;

/** Tells the kinds of definition by their heads. */
final class Definers {
  private static final Set<String> OF_VALUES =
      Set.of("define", "define-public", "define*", "define*-public", "define-inlinable");

  private static final Set<String> OF_SYNTAX =
      Set.of(
          "define-syntax",
          "define-syntax-rule",
          "define-syntax-parameter",
          "define-macro",
          "defmacro",
          "defmacro-public",
          "defmacro*",
          "defmacro*-public",
          "extend-syntax",
          "macro");

  /** Definers of well-known libraries that are not looked into, but make no macro. */
  private static final Set<String> OF_VARIABLES =
      Set.of(
          "define-accessor",
          "define-class",
          "define-condition-type",
          "define-constant",
          "define-exception-type",
          "define-generic",
          "define-inline",
          "define-method",
          "define-once",
          "define-private",
          "define-stream",
          "define-values");

  private Definers() {}

  static boolean isDefine(Node form) {
    return OF_VALUES.contains(form.head()) && form.size() > 1;
  }

  static boolean definesSyntax(String head) {
    return OF_SYNTAX.contains(head);
  }

  static boolean definesVariable(String head) {
    return OF_VALUES.contains(head) || OF_VARIABLES.contains(head);
  }
}
