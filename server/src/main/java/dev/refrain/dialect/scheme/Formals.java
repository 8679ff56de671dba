package dev.refrain.dialect.scheme;

import dev.refrain.dialect.Shape;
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
        : Atoms.isName(formals) ? List.of(formals) : null;
  }

  static @Nullable List<Node> names(List<Node> parts) {
    for (int i = 0; i < parts.size(); i++) {
      if (!Atoms.isName(parts.get(i)) && !(parts.get(i).isAtom(".") && i == parts.size() - 2)) {
        return null;
      }
    }
    List<Node> names = parts.stream().filter(Atoms::isName).toList();
    return areDistinct(names) ? names : null;
  }

  static boolean areDistinct(List<Node> names) {
    return names.stream().map(Node::text).distinct().count() == names.size();
  }

  static boolean isFixed(Node formals) {
    return formals.isList() && formals.children().stream().allMatch(Atoms::isName);
  }

  static Shape write(Node formals, Shape shape) {
    return formals.isList()
        ? write(formals.children(), shape.open()).close()
        : shape.binder(formals);
  }

  static Shape write(List<Node> parts, Shape shape) {
    for (Node part : parts) {
      if (part.isAtom(".")) {
        shape.word(".");
      } else {
        shape.binder(part);
      }
    }
    return shape;
  }
}
