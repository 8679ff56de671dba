package dev.refrain.dialect.scheme;

import static dev.refrain.dialect.file.WordTables.SCHEME;

import dev.refrain.dialect.forms.Statements;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import java.util.List;
import java.util.Set;

/** The records of R6RS, Chez and Chicken define names that are written nowhere. */
final class RecordNames {

  private RecordNames() {}

  static void addTo(Set<String> names, SyntaxTree file) {
    if (file.text().contains("(define-record") || file.text().contains("(define-structure")) {
      file.data().forEach(form -> form.forEach(node -> addTo(names, node)));
    }
  }

  private static void addTo(Set<String> names, Node form) {
    if (!SCHEME.has("record-definers", form.head())
        || form.size() < 2
        || RecordType.of(form) != null) {
      return;
    }
    String type = Statements.definedName(form.child(1)).text();
    names.addAll(List.of("make-" + type, type + "?"));
    for (String field : SchemeAtoms.in(form.from(1))) {
      String accessor = type + "-" + field;
      names.addAll(List.of(accessor, accessor + "-set!", "set-" + accessor + "!"));
    }
  }
}
