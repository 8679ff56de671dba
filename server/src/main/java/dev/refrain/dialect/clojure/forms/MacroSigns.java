package dev.refrain.dialect.clojure.forms;

import static dev.refrain.dialect.file.WordTables.CLOJURE;

import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.clojure.source.Words;
import dev.refrain.dialect.forms.Names;
import dev.refrain.syntax.Node;

/**
 * Tells a use that looks more like a macro's than a function's. It only decides what advice the
 * user gets, since a head that nothing defines is opaque either way.
 */
final class MacroSigns {
  private MacroSigns() {}

  static boolean areIn(Node use, Names names) {
    return CLOJURE.has("macro-names", Words.unqualified(use.head()))
        || use.from(1).stream().anyMatch(it -> isNewName(it, names) || binds(it, names))
        || (isLabelled(use) && use.from(2).stream().anyMatch(it -> isStatement(it, names)));
  }

  private static boolean isNewName(Node node, Names names) {
    return Words.isName(node)
        && Words.qualifier(node.text()).isEmpty()
        && !names.isLocal(node.text())
        && names.meaning(node.text()) instanceof Meaning.Unknown unknown
        && unknown.symbol().isHomeless();
  }

  private static boolean binds(Node node, Names names) {
    return Words.isVector(node)
        && node.size() > 0
        && Words.names(node.child(0)).stream().anyMatch(it -> isNewName(it, names));
  }

  private static boolean isLabelled(Node use) {
    return use.size() > 2 && use.child(1).isString();
  }

  /** A check, or a labelled use of its own, as in a group of tests. */
  private static boolean isStatement(Node operand, Names names) {
    return operand.any(
        it ->
            CLOJURE.has("check-names", Words.unqualified(it.head()))
                || (isLabelled(it) && names.hasGlobalHead(it) && !names.isCallable(it.head())));
  }
}
