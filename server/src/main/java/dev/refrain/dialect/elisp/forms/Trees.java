package dev.refrain.dialect.elisp.forms;

import dev.refrain.syntax.Node;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Questions about the text of some code. */
public final class Trees {
  private Trees() {}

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
        || node.isPrefix("'")
        || node.isPrefix("`")
        || node.head().equals("quote");
  }

  public static boolean isUnquote(Node node) {
    return node.isPrefix(",") || node.isPrefix(",@");
  }

  /** The symbol that an operand of a list quotes, with or without a sharp; empty if it does not. */
  public static String quoted(Node list, int index) {
    Node operand = index < list.size() ? list.child(index) : list;
    boolean quotes =
        operand.isPrefix("'")
            || operand.isPrefix("#'")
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
}
