package dev.refrain.naming;

import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.List;
import java.util.regex.Pattern;

/** Knows the shapes of code for which Lisp programmers have a word. Terms have no learned calls. */
final class Idioms {
  private static final Pattern FAILING =
      Pattern.compile(".*\\b(error|raise|throw|violation|fail|die)\\b.*");
  private static final Pattern PRINTING =
      Pattern.compile("display|write(-string|-char)?|newline|print(ln)?");

  private Idioms() {}

  /** The word that a function with this body starts with; empty if there is none. */
  static String verb(Term body) {
    Term first = first(body);
    String head = head(first);
    return switch (head) {
      case "lambda" -> "make";
      case "not" -> "not";
      case "set!" -> assignmentVerb(first.child(0), first.child(1));
      case "if", "when", "unless" -> conditionalVerb(first);
      case "do", "named let" -> calls(first, "cons") ? "collect" : "";
      default -> PRINTING.matcher(head).matches() ? "print" : "";
    };
  }

  /** What the verb is done to, for a body that has nothing more telling. */
  static String object(Term body) {
    return switch (verb(body)) {
      case "make" -> "procedure";
      case "collect" -> "values";
      case "print" -> calls(body, "newline") ? "line" : "text";
      default -> "value";
    };
  }

  static boolean isLoop(Term body) {
    return head(first(body)).equals("do") || head(first(body)).equals("named let");
  }

  /** A test is named as a question, and a mutation with a bang, as in Scheme. */
  static String mark(Term body) {
    String head = head(first(body));
    if (head.endsWith("!") && !head.startsWith("reverse")) {
      return "!";
    }
    if (head.equals("and") || head.equals("or")) {
      return first(body).children().stream().allMatch(part -> mark(part).equals("?")) ? "?" : "";
    }
    return Words.isPredicate(head) && !body.op().isLink() ? "?" : "";
  }

  /** The whole name that a conversion or a fallback has by custom; else empty. */
  static String name(Term body) {
    if (head(body).equals("or") && body.arity() == 2 && mark(body).isEmpty()) {
      List<String> parts =
          body.children().stream().map(it -> Words.join(Words.of(head(it)))).toList();
      return parts.contains("") ? "" : String.join("-or-", parts);
    }
    if (!head(body).equals("if") || body.arity() != 3) {
      return "";
    }
    Term test = body.child(0);
    boolean converts =
        head(test).endsWith("?")
            && !Words.isBland(head(test))
            && test.arity() == 2
            && test.child(1).equals(body.child(1));
    return converts ? "as-" + Words.join(Words.of(head(test))) : "";
  }

  private static String assignmentVerb(Term variable, Term value) {
    if (!value.children().contains(variable)) {
      return "set";
    }
    return switch (head(value)) {
      case "+", "1+" -> "increase";
      case "-", "1-" -> "decrease";
      case "cons" -> "push";
      default -> "update";
    };
  }

  private static String conditionalVerb(Term conditional) {
    List<Term> parts = conditional.children();
    if (parts.size() > 1 && FAILING.matcher(head(first(parts.get(1)))).matches()) {
      return parts.size() == 2 ? "check" : "checked";
    }
    boolean takesFirst =
        parts.size() == 3 && head(parts.get(0)).equals("null?") && calls(parts.get(2), "car");
    return takesFirst && !calls(conditional, "cdr") ? "optional" : "";
  }

  private static boolean calls(Term term, String name) {
    return term.contains(part -> head(part).equals(name));
  }

  /** The first statement of a run, or else the term itself. */
  private static Term first(Term term) {
    return term.op().isLink() ? first(term.child(0)) : term;
  }

  /** The name that a call or a special form starts with; else empty. */
  static String head(Term term) {
    Op op = term.op();
    if (op.kind() == Op.Kind.CALL) {
      return term.child(0).op().kind() == Op.Kind.ATOM ? term.child(0).op().name() : "";
    }
    if (op.kind() != Op.Kind.FORM || op.name().indexOf(' ') < 0) {
      return "";
    }
    return op.name().startsWith("(let %b")
        ? "named let"
        : op.name().substring(1, op.name().indexOf(' '));
  }
}
