package dev.refrain.dialect;

import dev.refrain.syntax.Node;
import dev.refrain.term.Symbol;
import java.util.List;

/**
 * The globals as one module sees them. A form is lowered again only if an answer that it got here
 * has changed, so a lowering must not learn of other forms in any other way.
 */
public interface Environment {
  Meaning meaning(String name, Symbol.Namespace namespace);

  default Meaning meaning(String name) {
    return meaning(name, Symbol.Namespace.VALUE);
  }

  /** Whether a call's literals must stay written inside it, where a tool collects them. */
  boolean keepsLiterals(String callee);

  /** The forms that define a symbol; none if they are out of sight. */
  List<Node> definitions(Symbol symbol);

  /** Whether a symbol's definition is in sight. Asking ties a lowering to none of its text. */
  default boolean isInSight(Symbol symbol) {
    return !definitions(symbol).isEmpty();
  }

  /** The globals as a symbol's definition sees them. */
  Environment home(Symbol symbol);

  /** An environment that gives some names another meaning than the project does. */
  interface Layer extends Environment {
    Environment project();

    @Override
    default boolean keepsLiterals(String callee) {
      return project().keepsLiterals(callee);
    }

    @Override
    default List<Node> definitions(Symbol symbol) {
      return project().definitions(symbol);
    }

    @Override
    default boolean isInSight(Symbol symbol) {
      return project().isInSight(symbol);
    }

    @Override
    default Environment home(Symbol symbol) {
      return project().home(symbol);
    }
  }
}
