package dev.refrain.dialect.elisp.forms;

import dev.refrain.syntax.Node;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Questions about the text of some code. */
public final class Trees {
  private Trees() {}

  /** How often an atom is written. */
  public static int count(Node node, String atom) {
    int count = node.isAtom(atom) ? 1 : 0;
    for (Node child : node.children()) {
      count += count(child, atom);
    }
    return count;
  }

  /** Whether a node or any part of it passes a test. */
  public static boolean any(Node node, Predicate<Node> test) {
    if (test.test(node)) {
      return true;
    }
    for (Node child : node.children()) {
      if (any(child, test)) {
        return true;
      }
    }
    return false;
  }

  /** Visits some code and its parts, but for the inside of data and templates. */
  public static void forEachInCode(Node node, Consumer<Node> visitor) {
    visitor.accept(node);
    if (!isData(node)) {
      for (Node child : node.children()) {
        forEachInCode(child, visitor);
      }
    }
  }

  /** Whether a node is a quotation, a template or a vector. */
  public static boolean isData(Node node) {
    return node.kind() == Node.Kind.VECTOR
        || isPrefix(node, "'")
        || isPrefix(node, "`")
        || node.head().equals("quote");
  }

  public static boolean isPrefix(Node node, String prefix) {
    return node.kind() == Node.Kind.PREFIXED && node.text().equals(prefix);
  }

  static boolean isUnquote(Node node) {
    return isPrefix(node, ",") || isPrefix(node, ",@");
  }

  /** The symbol that an operand of a list quotes, with or without a sharp; empty if it does not. */
  public static String quoted(Node list, int index) {
    Node operand = index < list.size() ? list.child(index) : list;
    boolean quotes =
        isPrefix(operand, "'")
            || isPrefix(operand, "#'")
            || (operand.size() == 2 && List.of("quote", "function").contains(operand.head()));
    Node datum = quotes ? operand.child(operand.size() - 1) : list;
    return datum.isAtom() ? datum.text() : "";
  }

  /** The atom at an index of a list; empty if there is none. */
  public static String atom(Node list, int index) {
    return index < list.size() && list.child(index).isAtom() ? list.child(index).text() : "";
  }

  /** The value that a definition gives to a property in its {@code declare}. */
  public static @Nullable Node declared(Node definition, String property) {
    for (Node part : definition.children()) {
      for (Node item : part.head().equals("declare") ? part.from(1) : List.<Node>of()) {
        if (item.head().equals(property) && item.size() == 2) {
          return item.child(1);
        }
      }
    }
    return null;
  }

  public static Set<String> words(String text) {
    return Set.of(text.strip().split("\\s+"));
  }
}
