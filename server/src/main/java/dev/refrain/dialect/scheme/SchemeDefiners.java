package dev.refrain.dialect.scheme;

import static dev.refrain.dialect.file.WordTables.SCHEME;

import dev.refrain.syntax.Node;

/** Tells the kinds of definition by their heads. */
final class SchemeDefiners {

  private SchemeDefiners() {}

  static boolean isDefine(Node form) {
    return SCHEME.has("value-definers", form.head()) && form.size() > 1;
  }

  static boolean definesSyntax(String head) {
    return SCHEME.has("syntax-definers", head);
  }

  static boolean definesVariable(String head) {
    return SCHEME.has("value-definers", head) || SCHEME.has("variable-definers", head);
  }
}
