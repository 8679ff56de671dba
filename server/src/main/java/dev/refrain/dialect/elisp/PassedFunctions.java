package dev.refrain.dialect.elisp;

import static dev.refrain.dialect.file.WordTables.EMACS_LISP;

import dev.refrain.dialect.elisp.forms.Trees;
import dev.refrain.memo.Memo;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import java.util.HashSet;
import java.util.Set;

/**
 * Finds the names that a file declares or quotes as functions, or gives to a standard function to
 * call.
 */
final class PassedFunctions {
  private static final Memo<SyntaxTree, Set<String>> BY_TREE = Memo.weak();

  private PassedFunctions() {}

  static Set<String> in(SyntaxTree file) {
    return BY_TREE.get(file, PassedFunctions::read);
  }

  private static Set<String> read(SyntaxTree file) {
    Set<String> names = new HashSet<>();
    for (Node form : file.data()) {
      Trees.forEachInCode(
          form,
          node -> {
            if (EMACS_LISP.has("passing", "called", node.head())) {
              names.add(Trees.quoted(node, 1));
            }
            if (node.head().equals("declare-function")) {
              names.add(ElispDefiners.name(node));
            }
            for (Node operand : node.children()) {
              if (!EMACS_LISP.has("passing", "named", node.head())
                  && (operand.isPrefix("#'")
                      || (operand.size() == 2 && operand.head().equals("function")))) {
                names.add(operand.child(operand.size() - 1).text());
              }
            }
          });
    }
    return names;
  }
}
