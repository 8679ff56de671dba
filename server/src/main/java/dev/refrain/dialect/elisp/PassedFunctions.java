package dev.refrain.dialect.elisp;

import dev.refrain.dialect.elisp.forms.Trees;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.WordList;
import java.util.HashSet;
import java.util.Set;

/** Finds the names that a file quotes as functions, or gives to a standard function to call. */
final class PassedFunctions {
  private static final Set<String> CALLING_FIRST_OPERAND =
      WordList.setOf(
          "funcall apply apply-partially mapc mapcar mapcan mapconcat call-interactively");

  /** These take the name of a macro too. */
  private static final Set<String> NAMING =
      WordList.setOf(
          "advice-add advice-remove defalias fboundp fset function-put macrop put symbol-function");

  private PassedFunctions() {}

  static Set<String> in(SyntaxTree file) {
    Set<String> names = new HashSet<>();
    for (Node form : file.data()) {
      Trees.forEachInCode(
          form,
          node -> {
            if (CALLING_FIRST_OPERAND.contains(node.head())) {
              names.add(Trees.quoted(node, 1));
            }
            for (Node operand : node.children()) {
              if (!NAMING.contains(node.head())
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
