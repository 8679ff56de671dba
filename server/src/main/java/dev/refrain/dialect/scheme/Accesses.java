package dev.refrain.dialect.scheme;

import dev.refrain.dialect.Outline.Access;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the names that a file takes from a module, whether that exports them or not. */
final class Accesses {
  private final SyntaxTree file;
  private final Set<Access> found = new HashSet<>();

  private Accesses(SyntaxTree file) {
    this.file = file;
  }

  static Set<Access> in(SyntaxTree file) {
    Accesses accesses = new Accesses(file);
    if (Implementation.of(file) == Implementation.CHICKEN
        || Stream.of("@", "@@", "resolve-module").anyMatch(file.words()::containsKey)) {
      for (Node form : file.data()) {
        form.forEach(node -> accesses.visit(node, SchemeDefiners.definesSyntax(form.head())));
      }
    }
    return accesses.found;
  }

  private void visit(Node node, boolean inMacro) {
    boolean assigns = node.head().equals("set!") && node.size() > 1;
    Node access = assigns ? node.child(1) : node;
    int hash = access.isAtom() ? access.text().indexOf('#') : -1;
    if (hash > 0) {
      // Chicken's module#name.
      String module = ImportSets.moduleName(access.text().substring(0, hash));
      found.add(new Access(module, access.text().substring(hash + 1), assigns));
    } else if (access.size() == 3 && (access.head().equals("@") || access.head().equals("@@"))) {
      add(access.child(1), Spellings.unescaped(access.child(2).text()), assigns);
      if (inMacro) {
        // The name may be the macro's operand.
        addEveryName(access.child(1), assigns);
      }
    } else if (node.head().equals("resolve-module")
        && node.size() > 1
        && node.child(1).text().equals("'")) {
      // The file may go on to use the module whole, or to run inside it.
      addEveryName(node.child(1).child(0), file.words().containsKey("set-current-module"));
    }
  }

  private void addEveryName(Node module, boolean assigns) {
    file.words().keySet().stream()
        .filter(SchemeAtoms::isName)
        .forEach(it -> add(module, it, assigns));
  }

  private void add(Node module, String name, boolean assigns) {
    found.add(new Access(ImportSets.moduleName(module), name, assigns));
  }
}
