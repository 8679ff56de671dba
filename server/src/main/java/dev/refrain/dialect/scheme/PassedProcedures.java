package dev.refrain.dialect.scheme;

import static dev.refrain.dialect.file.WordTables.SCHEME;

import dev.refrain.memo.Memo;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import java.util.HashSet;
import java.util.Set;

/**
 * Finds the globals that a file gives to a standard procedure to call. No macro can stand there.
 */
final class PassedProcedures {
  private static final Memo<SyntaxTree, Set<String>> BY_TREE = Memo.weak();

  private final Set<String> passed = new HashSet<>();

  /** The names that stand where some form might bind them. */
  private final Set<String> perhapsLocal = new HashSet<>();

  private PassedProcedures() {}

  static Set<String> in(SyntaxTree file) {
    return BY_TREE.get(file, PassedProcedures::read);
  }

  private static Set<String> read(SyntaxTree file) {
    Set<String> globals = new HashSet<>();
    for (Node form : Modules.members(file)) {
      PassedProcedures found = new PassedProcedures();
      found.visit(form, true);
      found.passed.removeAll(found.perhapsLocal);
      globals.addAll(found.passed);
    }
    return globals;
  }

  private void visit(Node node, boolean call) {
    if (node.isAtom()) {
      perhapsLocal.add(node.text());
    } else if (!SCHEME.has("quotations", node.isList() ? node.head() : node.text())) {
      for (int i = call && !node.head().isEmpty() ? 1 : 0; i < node.size(); i++) {
        if (i == 1 && call && SCHEME.has("callers", node.head()) && node.child(i).isAtom()) {
          passed.add(node.child(i).text());
        } else {
          // Binders stand in a form's first operand, or in a list that starts with a list.
          visit(
              node.child(i),
              call && i > 1 && !node.head().isEmpty() && (i > 2 || !node.head().equals("let")));
        }
      }
    }
  }
}
