package dev.refrain.language.scheme;

import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The forms that make a namespace: R7RS and R6RS libraries, and Guile's modules. */
final class Modules {
  private static final Set<String> IMPORTING = Set.of("import", "use-modules", "define-module");
  private static final Set<String> DECLARING =
      Set.of("export", "re-export", "export-syntax", "provide", "cond-expand-provide");

  private Modules() {}

  static List<Node> forms(SyntaxTree file) {
    List<Node> forms = new ArrayList<>();
    for (PlacedForm placed : file.forms()) {
      Node form = placed.form().datum();
      if (form != null) {
        forms.add(form);
      }
    }
    return forms;
  }

  static boolean isLibrary(Node form) {
    return (form.head().equals("define-library") || form.head().equals("library"))
        && form.size() > 1
        && form.child(1).isList();
  }

  static boolean isModule(SyntaxTree file) {
    return forms(file).stream()
        .anyMatch(form -> isLibrary(form) || form.head().equals("define-module"));
  }

  static boolean isImport(Node form) {
    return IMPORTING.contains(form.head());
  }

  /** Whether a form only names things, and evaluates none. */
  static boolean isDeclaration(Node form) {
    return isImport(form) || DECLARING.contains(form.head());
  }

  /**
   * The forms of a file that are in its first namespace. A definition there is seen by all of them.
   */
  static List<Node> firstNamespace(SyntaxTree file) {
    List<Node> forms = forms(file);
    for (int start = 0; start < forms.size(); start++) {
      if (isLibrary(forms.get(start))) {
        return List.of(forms.get(start));
      }
      if (startsModule(forms.get(start))) {
        int end = start + 1;
        while (end < forms.size() && !startsModule(forms.get(end)) && !isLibrary(forms.get(end))) {
          end++;
        }
        return forms.subList(start, end);
      }
    }
    return forms;
  }

  private static boolean startsModule(Node form) {
    return form.head().equals("define-module")
        || form.head().equals("set-current-module")
        || (form.head().equals("eval-when") && form.flat().contains("(set-current-module "));
  }

  /**
   * The definitions and expressions of a top-level form, with libraries and {@code begin} opened.
   */
  static List<Node> members(Node form) {
    if (!isLibrary(form) && !form.head().equals("begin")) {
      return List.of(form);
    }
    List<Node> members = new ArrayList<>();
    for (Node inner : form.from(isLibrary(form) ? 2 : 1)) {
      members.addAll(isLibrary(inner) ? List.of(inner) : members(inner));
    }
    return members;
  }
}
