package dev.refrain.dialect.scheme;

import dev.refrain.dialect.Source;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The forms that make a namespace: R7RS and R6RS libraries, and Guile's modules. */
final class Modules {
  static final Set<String> LOADING = Set.of("load", "load-relative", "include");

  private static final Set<String> IMPORTING = Set.of("import", "use-modules", "define-module");
  private static final Set<String> DECLARING =
      Set.of("export", "re-export", "export-syntax", "provide", "cond-expand-provide");

  private static final Set<String> EXPORTING =
      Set.of("export", "export!", "export-syntax", "#:export", "#:export-syntax", "#:replace");

  private Modules() {}

  static boolean isLibrary(Node form) {
    return (form.head().equals("define-library") || form.head().equals("library"))
        && form.size() > 1
        && form.child(1).isList();
  }

  static boolean isModule(SyntaxTree file) {
    return name(file) != null;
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
    for (Node inner : form.from(isLibrary(form) ? 2 : 1)) {
      members.addAll(isLibrary(inner) ? List.of(inner) : members(inner));
    }
    return members;
  }

  /** The members of all the forms in a file's first namespace. */
  static List<Node> members(SyntaxTree file) {
    return firstNamespace(file).stream().flatMap(form -> members(form).stream()).toList();
  }

  /** The name of a file's library or module, as it is written; null if it has none. */
  static @Nullable String name(SyntaxTree file) {
    for (Node form : file.data()) {
      if (isLibrary(form) || (form.head().equals("define-module") && form.size() > 1)) {
        return form.child(1).flat();
      }
    }
    return null;
  }

  /** What a form imports: each a module's name, perhaps wrapped in options. */
  static List<Node> importSets(Node form) {
    if (form.head().equals("define-module")) {
      return options(form, Set.of("#:use-module"));
    }
    return isImport(form) ? form.from(1) : List.of();
  }

  /** The entries of a file's export lists: names, and lists that rename. */
  static List<Node> exportEntries(SyntaxTree file) {
    List<Node> entries = new ArrayList<>();
    for (Node form : members(file)) {
      if (EXPORTING.contains(form.head())) {
        entries.addAll(form.from(1));
      } else if (form.head().endsWith("-public") && form.size() > 1) {
        entries.add(Atoms.definedName(form.child(1)));
      } else if (form.head().equals("define-module")) {
        options(form, EXPORTING).forEach(list -> entries.addAll(list.children()));
      }
    }
    return entries;
  }

  /** The names that a file exports as they are. */
  static Set<String> exports(SyntaxTree file) {
    return plainNames(exportEntries(file));
  }

  static Set<String> plainNames(List<Node> entries) {
    return Atoms.in(entries.stream().filter(Node::isAtom).toList());
  }

  private static List<Node> options(Node form, Set<String> keywords) {
    List<Node> values = new ArrayList<>();
    for (int i = 2; i < form.size(); i++) {
      if (keywords.contains(form.child(i - 1).text())) {
        values.add(form.child(i));
      }
    }
    return values;
  }

  /** The files that the strings of a form such as {@code include} name. */
  static List<Path> paths(Node form, Source file) {
    try {
      return form.children().stream()
          .filter(name -> name.kind() == Node.Kind.STRING && name.text().length() > 2)
          .map(name -> name.text().substring(1, name.text().length() - 1))
          .map(name -> file.path().resolveSibling(name).normalize())
          .toList();
    } catch (InvalidPathException notAFile) {
      return List.of();
    }
  }
}
