package dev.refrain.dialect.elisp;

import static dev.refrain.dialect.file.WordTables.EMACS_LISP;

import dev.refrain.dialect.elisp.forms.Trees;
import dev.refrain.syntax.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds what may give a special variable another value while a function runs. It errs towards
 * finding too much. Only names with a hyphen are looked at.
 *
 * @param named the variables that a file assigns, quotes, makes local to a buffer, or uses above
 *     their definitions
 * @param handedTo for a head that may be a macro, the names among its operands
 */
record GlobalChanges(Set<String> named, Map<String, Set<String>> handedTo) {
  static GlobalChanges in(List<Node> file) {
    GlobalChanges changes = new GlobalChanges(new HashSet<>(), new HashMap<>());
    Set<String> written = new HashSet<>();
    for (Node form : file) {
      for (String variable : ElispDefiners.variables(form)) {
        if (!ElispDefiners.onlyDeclares(form)
            && (written.contains(variable) || !isPlainDefinition(form))) {
          changes.named.add(variable);
        }
      }
      addNames(form, written);
      Set<Node> bindings = new HashSet<>();
      Trees.forEachInCode(
          form,
          code -> {
            if (code.size() > 1 && EMACS_LISP.has("binding-lists", code.head())) {
              bindings.add(code.child(1));
              code.child(1).children().stream()
                  .filter(it -> code.child(1).head().isEmpty() || code.head().startsWith("let"))
                  .forEach(bindings::add);
            }
            if (!bindings.contains(code)) {
              changes.visit(code);
            }
          });
    }
    return changes;
  }

  private static boolean isPlainDefinition(Node form) {
    return EMACS_LISP.has("defines", "setting", form.head())
        && form.children().stream().noneMatch(it -> it.isAtom(":local") || it.isAtom(":safe"));
  }

  private void visit(Node code) {
    String head = code.head();
    if (Trees.isData(code)) {
      addNames(code, named);
    } else if (EMACS_LISP.has("assigning", head)) {
      boolean pairs = head.startsWith("set") || head.startsWith("pset");
      for (int i = head.equals("push") ? 2 : 1; i < code.size(); i += pairs ? 2 : 1) {
        addNames(code.child(i), named);
      }
    } else if (EMACS_LISP.has("defines", "mode", head)) {
      // It may keep its state in a variable that it is given.
      for (int i = 1; i < code.size() - 1; i++) {
        if (code.child(i).isAtom(":variable")) {
          addNames(code.child(i + 1), named);
        }
      }
    } else if (!head.isEmpty()) {
      for (Node operand : code.from(1)) {
        if (operand.isAtom()
            || operand.equals(code.child(1))
            || EMACS_LISP.detail("wrapper", operand.head()) != null) {
          addNames(operand, handedTo.computeIfAbsent(head, unseen -> new HashSet<>()));
        }
      }
    }
  }

  private static void addNames(Node code, Set<String> names) {
    code.forEach(
        it -> {
          if (it.isAtom() && isLookedAt(it.text())) {
            names.add(it.text());
          }
        });
  }

  static boolean isLookedAt(String name) {
    return name.indexOf('-') > 0;
  }

  /**
   * Those that differ from one place in a form to another. A user may make any local to a buffer.
   */
  static Set<String> within(Node form) {
    Set<String> names = ElispDefiners.letBound(form);
    if (form.any(it -> it.isAtom() && EMACS_LISP.has("switching", it.text()))) {
      addNames(form, names);
    }
    return names;
  }
}
