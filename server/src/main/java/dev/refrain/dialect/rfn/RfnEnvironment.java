package dev.refrain.dialect.rfn;

import dev.refrain.dialect.Item;
import dev.refrain.dialect.Lowering;
import dev.refrain.project.FormKind;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What one form needs to know of the others.
 *
 * @param unready the globals whose mention cannot be moved out of a guard: constants, which may be
 *     under evaluation, and functions that a file names while loading, above their definition
 */
record RfnEnvironment(Set<String> unready, Map<String, FormKind> forms) implements Lowering {
  private static final Set<String> KEYWORDS =
      Set.of("define", "lambda", "let", "let*", "if", "cond", "else", "and", "or", "quote");

  static RfnEnvironment of(List<SyntaxTree> files, Map<String, FormKind> forms) {
    Set<String> unready = new HashSet<>();
    for (SyntaxTree file : files) {
      List<Node> unscanned = new ArrayList<>();
      Set<String> namedAbove = new HashSet<>();
      for (Node form : file.data()) {
        Node target = form.head().equals("define") && form.size() > 1 ? form.child(1) : null;
        if (target == null || target.isAtom()) {
          unscanned.add(form);
        } else {
          unscanned.forEach(above -> above.forEach(node -> namedAbove.add(node.text())));
          unscanned.clear();
        }
        if (target != null && (target.isAtom() || namedAbove.contains(target.head()))) {
          unready.add(target.isAtom() ? target.text() : target.head());
        }
      }
    }
    return new RfnEnvironment(unready, forms);
  }

  @Override
  public Item lower(Node form) {
    return new RfnLowerer(this).item(form);
  }

  @Override
  public boolean isKeyword(String name) {
    return KEYWORDS.contains(name)
        || forms.getOrDefault(name, FormKind.PROCEDURE) != FormKind.PROCEDURE;
  }
}
