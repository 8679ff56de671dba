package dev.refrain.dialect.elisp;

import static dev.refrain.dialect.file.WordTables.EMACS_LISP;

import dev.refrain.dialect.elisp.forms.Trees;
import dev.refrain.syntax.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What the forms that define something define. */
final class ElispDefiners {

  private ElispDefiners() {}

  /** The name in {@code (definer name …)}; empty if there is none. */
  static String name(Node form) {
    String name = Trees.atom(form, 1);
    return ElispAtoms.isName(name) ? name : "";
  }

  static boolean isMacro(Node form) {
    return (form.head().equals("defmacro") || form.head().equals("cl-defmacro")) && form.size() > 2;
  }

  static boolean isFunction(Node form) {
    return defines("function", form.head()) || defines("mode", form.head());
  }

  /** Whether a form only says that a variable is special for the code after it in its scope. */
  static boolean onlyDeclares(Node form) {
    return form.size() == 2 && defines("declaration", form.head());
  }

  /** The variables that a form makes special. */
  static List<String> variables(Node form) {
    String head = form.head();
    if (!head.startsWith("def")) {
      return List.of();
    }
    if (head.equals("defvaralias") || head.equals("define-obsolete-variable-alias")) {
      return List.of(Trees.quoted(form, 1));
    }
    String name = name(form);
    if (defines("mode", head)) {
      return Stream.concat(Stream.of(""), EMACS_LISP.list("mode-variables").stream())
          .map(name::concat)
          .toList();
    }
    return defines("variable", head) ? List.of(name) : List.of();
  }

  /** The variables of each {@code let} in some code. */
  static Set<String> letBound(Node code) {
    Set<String> names = new HashSet<>();
    code.forEach(
        it -> {
          if (it.size() > 1 && (it.head().equals("let") || it.head().equals("let*"))) {
            it.child(1)
                .children()
                .forEach(binding -> names.add(binding.isList() ? binding.head() : binding.text()));
          }
        });
    return names;
  }

  /** The function that a form gives another definition or advises; empty if there is none. */
  static String changed(Node form) {
    return EMACS_LISP.has("changes", "quoted", form.head())
        ? Trees.quoted(form, 1)
        : EMACS_LISP.has("changes", "bare", form.head()) ? name(form) : "";
  }

  private static boolean defines(String what, String head) {
    return EMACS_LISP.has("defines", what, head);
  }

  static boolean soundsDefining(String head) {
    return (head.startsWith("def") || head.contains("-def"))
        && !EMACS_LISP.has("annotations", head);
  }
}
