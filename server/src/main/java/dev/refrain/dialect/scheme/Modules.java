package dev.refrain.dialect.scheme;

import static dev.refrain.dialect.file.WordTables.SCHEME;

import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The forms that make a namespace: R7RS and R6RS libraries, and Guile's and Chicken's modules. */
final class Modules {

  private Modules() {}

  static boolean isLibrary(Node form) {
    return isChickenModule(form)
        || ((form.head().equals("define-library") || form.head().equals("library"))
            && form.size() > 1
            && form.child(1).isList());
  }

  /** Chez's modules look the same, but see the names around them and so import no language. */
  static boolean isChickenModule(Node form) {
    return form.head().equals("module")
        && form.size() > 3
        && form.from(3).stream()
            .filter(member -> member.head().equals("import"))
            .flatMap(member -> member.from(1).stream())
            .anyMatch(set -> ImportSets.standard(set).module().matches("\\((scheme|chicken)\\b.*"));
  }

  /** What a library or a {@code begin} holds. */
  static List<Node> contents(Node form) {
    return form.from(isChickenModule(form) ? 3 : isLibrary(form) ? 2 : 1);
  }

  static boolean isScoping(String head) {
    return SCHEME.has("scopes", head);
  }

  static boolean isImport(Node form) {
    return SCHEME.has("imports", form.head());
  }

  /** Whether a form only names things, and evaluates none. */
  static boolean isDeclaration(Node form) {
    return isImport(form) || SCHEME.has("declarations", form.head());
  }

  /**
   * The forms of a file that are in its first namespace. A definition there is seen by all of them.
   */
  static List<Node> firstNamespace(SyntaxTree file) {
    List<Node> forms = file.data();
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
    for (Node inner : contents(form)) {
      members.addAll(isLibrary(inner) ? List.of(inner) : members(inner));
    }
    return members;
  }

  /** The members of all the forms in a file's first namespace. */
  static List<Node> members(SyntaxTree file) {
    return firstNamespace(file).stream().flatMap(form -> members(form).stream()).toList();
  }

  /** The form that declares a file's first library or module; null if it has none. */
  static @Nullable Node header(SyntaxTree file) {
    for (Node form : firstNamespace(file)) {
      if (isLibrary(form) || (form.head().equals("define-module") && form.size() > 1)) {
        return form;
      }
    }
    return null;
  }
}
