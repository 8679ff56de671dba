package dev.refrain.dialect.elisp;

import dev.refrain.dialect.elisp.forms.ElispFacts;
import dev.refrain.dialect.elisp.forms.Trees;
import dev.refrain.syntax.Node;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the forms that define something define. */
final class Definers {
  /** These say something of a name, or define it in a language of their own. */
  private static final Pattern ANNOTATING =
      Pattern.compile(
          "pcase-defmacro|def-edebug-.*|gv-define-.*|(cl-)?define-compiler-macro|rx-define|cl-deftype|byte-defop.*");

  private Definers() {}

  /** The name in {@code (definer name …)}; empty if there is none. */
  static String name(Node form) {
    String name = Trees.atom(form, 1);
    return Atoms.isName(name) ? name : "";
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
      return Stream.of("", "-map", "-hook", "-syntax-table", "-abbrev-table")
          .map(name::concat)
          .toList();
    }
    return defines("variable", head) ? List.of(name) : List.of();
  }

  /** The function that a form gives another definition or advises; empty if there is none. */
  static String changed(Node form) {
    return switch (form.head()) {
      case "fset",
          "fmakunbound",
          "advice-add",
          "symbol-function",
          "defalias",
          "define-obsolete-function-alias",
          "make-obsolete",
          "put",
          "function-put" ->
          Trees.quoted(form, 1);
      case "defadvice",
          "define-advice",
          "gv-define-setter",
          "gv-define-simple-setter",
          "cl-define-compiler-macro" ->
          name(form);
      default -> "";
    };
  }

  /** The readers of the slots of a {@code cl-defstruct}, if they are named as usual. */
  static List<String> accessors(Node form) {
    if (!form.head().equals("cl-defstruct") || form.size() < 2) {
      return List.of();
    }
    Node heading = form.child(1);
    String prefix = (heading.isList() ? heading.head() : heading.text()) + "-";
    for (Node option : heading.children()) {
      if (option.head().equals(":conc-name")) {
        prefix = Trees.atom(option, 1).replaceFirst("^nil$", "");
        if (Trees.atom(option, 1).isEmpty()) {
          return List.of();
        }
      }
    }
    return form.from(2).stream()
        .map(slot -> slot.isList() ? slot.head() : slot.text())
        .filter(Atoms::isName)
        .map(prefix::concat)
        .toList();
  }

  private static boolean defines(String what, String head) {
    return ElispFacts.has("defines", what, head);
  }

  static boolean soundsDefining(String head) {
    return (head.startsWith("def") || head.contains("-def")) && !ANNOTATING.matcher(head).matches();
  }
}
