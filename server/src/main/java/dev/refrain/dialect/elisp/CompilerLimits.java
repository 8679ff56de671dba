package dev.refrain.dialect.elisp;

import static dev.refrain.dialect.file.WordTables.EMACS_LISP;

import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.elisp.forms.Trees;
import dev.refrain.dialect.forms.Names;
import dev.refrain.syntax.Node;
import dev.refrain.term.Symbol.Namespace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the lists that mean more to the byte compiler where they stand than a call would. */
final class CompilerLimits {
  private CompilerLimits() {}

  /** Why a list with a global head must stay as it is; null if it need not. */
  static @Nullable Obstacle obstacle(Node list, Names names) {
    String reason = reason(list, names);
    return reason == null ? null : new Obstacle(list.head(), reason);
  }

  private static @Nullable String reason(Node list, Names names) {
    String head = list.head();
    if (ElispDefiners.onlyDeclares(list)) {
      return "makes a variable special for the rest of its scope";
    }
    if (EMACS_LISP.has("compiler", "choice", head) && hasConstantTest(list)) {
      return "hides code from the compiler";
    }
    if (EMACS_LISP.has("compiler", "looping", head) && hasLoop(list, names)) {
      return "has a function that the compiler makes a loop of";
    }
    if (EMACS_LISP.detail("symbol", head) != null && names.scope().binds(Trees.quoted(list, 1))) {
      return "names the local '" + Trees.quoted(list, 1) + "' by its symbol";
    }
    if (EMACS_LISP.has("compiler", "testing", head)
        && (names.scope().binds(tested(list))
            || ((FileScope) names.environment()).form().guarded().contains(tested(list)))) {
      return "tells the compiler about the code around it";
    }
    return EMACS_LISP.detail("stays", head);
  }

  /** The name that {@code fboundp} or one of its kin asks about; empty if that is computed. */
  static String tested(Node test) {
    return test.head().equals("bound-and-true-p")
        ? ElispDefiners.name(test)
        : Trees.quoted(test, 1);
  }

  /** Whether a statement makes a variable special for the statements after it. */
  static boolean declaresOnward(Node code) {
    if (code.isLeaf() || Trees.isData(code) || EMACS_LISP.has("compiler", "scope", code.head())) {
      return false;
    }
    return ElispDefiners.onlyDeclares(code)
        || code.children().stream().anyMatch(CompilerLimits::declaresOnward);
  }

  /**
   * Whether a call is compiled to an assignment of a variable that other code may not know of. Any
   * other quoted variable is a constant like the rest, and a parameter may stand for it.
   */
  static boolean assignsBySymbol(Node call, Names names) {
    String variable = Trees.quoted(call, 1);
    return EMACS_LISP.has("symbol", "assigned", call.head())
        && ElispAtoms.isName(variable)
        && call.child(1).isPrefix("'")
        && call.children().stream().noneMatch(it -> it.isAtom("."))
        && !Emacs.isPreloaded(variable, Namespace.VALUE)
        && !(((FileScope) names.environment()).project().meaning(variable, Namespace.VALUE)
            instanceof Meaning.Value);
  }

  private static boolean hasConstantTest(Node choice) {
    List<Node> tests =
        switch (choice.head()) {
          case "cond" ->
              choice.from(1).stream().filter(it -> it.size() > 0).map(it -> it.child(0)).toList();
          case "and", "or" -> choice.children().subList(0, choice.size() - 1);
          default -> choice.children().subList(0, Math.min(2, choice.size()));
        };
    return tests.stream().anyMatch(CompilerLimits::isSettledEarly);
  }

  private static boolean isSettledEarly(Node test) {
    return switch (test.head()) {
      case "eval-when-compile", "static-if" -> true;
      case "not", "null", "and", "or" ->
          test.from(1).stream().anyMatch(CompilerLimits::isSettledEarly);
      default -> false;
    };
  }

  private static boolean hasLoop(Node form, Names names) {
    return form.size() > 1
        && form.child(1).children().stream()
            .anyMatch(it -> it.size() > 2 && endsIn(it.head(), it.child(it.size() - 1), names));
  }

  /** Errs towards finding a call: only the last operand of a form counts, and any branch. */
  private static boolean endsIn(String function, Node code, Names names) {
    if (!code.isList() || code.size() == 0) {
      return false;
    }
    String head = code.head();
    if (head.equals(function) || (ElispAtoms.isName(head) && names.isCallable(head))) {
      return head.equals(function);
    }
    boolean clauses = head.equals("cond") || head.contains("case");
    int first = clauses ? 1 : head.startsWith("if") ? 2 : code.size() - 1;
    return code.from(Math.min(first, code.size())).stream()
        .map(it -> clauses && it.size() > 0 ? it.child(it.size() - 1) : it)
        .anyMatch(it -> endsIn(function, it, names));
  }
}
