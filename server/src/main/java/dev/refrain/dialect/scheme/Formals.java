package dev.refrain.dialect.scheme;

import static dev.refrain.dialect.file.WordTables.SCHEME;

import dev.refrain.syntax.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parameter lists: {@code (a b)}, {@code (a . rest)} or {@code all}. */
final class Formals {
  private Formals() {}

  /** The names that a list binds; null if it is not such a list. */
  static @Nullable List<Node> names(Node formals) {
    return formals.isList()
        ? names(formals.children())
        : SchemeAtoms.isName(formals) ? List.of(formals) : null;
  }

  static @Nullable List<Node> names(List<Node> parts) {
    for (int i = 0; i < parts.size(); i++) {
      if (!SchemeAtoms.isName(parts.get(i))
          && !(parts.get(i).isAtom(".") && i == parts.size() - 2)) {
        return null;
      }
    }
    List<Node> names = parts.stream().filter(SchemeAtoms::isName).toList();
    return names.stream().map(Node::text).distinct().count() == names.size() ? names : null;
  }

  /** Whether a form is spelled as one that makes a procedure. */
  static boolean isLambda(Node node) {
    return SCHEME.has("lambdas", node.head());
  }
}
