package dev.refrain.corpus;

import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Item;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Slot;
import dev.refrain.text.Limits;
import dev.refrain.text.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The language of research corpora: curried calls, de Bruijn variables, and no meaning beyond
 * substitution, so every term is a value. A binder or a variable may carry one of Stitch's tags, as
 * in {@code (lam_1 $0_2)}, and matches only those with the same.
 */
enum Curried {
  /** A {@code .bab} file or an equation, where {@code @} may mark a call. */
  BABBLE("Corpus"),
  /** A program in JSON, which may have free variables. */
  PROGRAM("Stitch"),
  /** The body of a function in JSON, whose parameters are {@code #0}, {@code #1} and so on. */
  BODY("Stitch");

  static final Op APPLY = Op.call(1, Effect.VALUE);
  static final Op LAMBDA = lambda("");

  private static final Pattern BINDER = Pattern.compile("lam(?:bda)?(_\\d+)?");
  private static final Pattern VARIABLE = Pattern.compile("\\$(\\d+)(_\\d+)?");
  private static final Pattern PARAMETER = Pattern.compile("#(\\d+)");
  private static final int MAX_INDEX_DIGITS = 8;

  private final String grammar;

  Curried(String grammar) {
    this.grammar = grammar;
  }

  Lexicon lexicon() {
    return Lexicon.of(grammar);
  }

  private static Op lambda(String tag) {
    Slot body = new Slot(1, Slot.Timing.DELAYED, Slot.Opening.ANY);
    return Op.form("(lambda" + tag + " %e)", Effect.VALUE, List.of(body));
  }

  static boolean isLambda(Op op) {
    return op.kind() == Op.Kind.FORM;
  }

  /** Whether this is the tag of a variable, which is its one child. */
  static boolean isVariableTag(Op op) {
    return op.kind() == Op.Kind.OPAQUE;
  }

  /** The tag of a binder or a variable with its underscore, or nothing. */
  static String tag(Op op) {
    return isLambda(op)
        ? op.name().substring("(lambda".length(), op.name().indexOf(' '))
        : op.name();
  }

  static boolean isBinder(String word) {
    return word.startsWith("lam") && BINDER.matcher(word).matches();
  }

  /** Whether a word, written in a program in JSON, reads back as the primitive of that name. */
  static boolean isPrimitive(String word) {
    return word.matches("[^\\p{Cntrl}\\p{Z}()$#'][^\\p{Cntrl}\\p{Z}()]*") && !isBinder(word);
  }

  private boolean isKeyword(String name) {
    return isBinder(name) || (this == BABBLE && name.equals("@"));
  }

  Item lower(Node form) {
    List<Problem> problems = new ArrayList<>();
    return new Item(expression(form, 0, problems), List.of(), problems);
  }

  private Expr expression(Node node, int depth, List<Problem> problems) {
    return node.isList() ? list(node, depth, problems) : leaf(node, depth, problems);
  }

  private Expr list(Node node, int depth, List<Problem> problems) {
    String head = node.head();
    if (isBinder(head)) {
      if (node.size() != 2) {
        return malformed(node, head + " takes one expression", problems);
      }
      Op binder = head.contains("_") ? lambda(head.substring(head.indexOf('_'))) : LAMBDA;
      return Expr.of(binder, node, List.of(expression(node.child(1), depth + 1, problems)));
    }
    List<Node> parts = node.from(isKeyword(head) ? 1 : 0);
    if (parts.isEmpty()) {
      return malformed(node, "a call needs a function", problems);
    }
    if (parts.size() > Limits.MAX_NESTING) {
      return malformed(
          node,
          "a curried call nests one level an argument, past the limit of " + Limits.MAX_NESTING,
          problems);
    }
    Expr call = expression(parts.get(0), depth, problems);
    for (Node argument : parts.subList(1, parts.size())) {
      call = Expr.of(APPLY, node, List.of(call, expression(argument, depth, problems)));
    }
    return call;
  }

  private Expr leaf(Node node, int depth, List<Problem> problems) {
    String text = node.isAtom() ? node.text() : node.flat();
    if (text.startsWith("$")) {
      Matcher variable = VARIABLE.matcher(text);
      if (variable.matches()) {
        return variable(node, variable, depth, problems);
      }
    }
    boolean parameter = text.startsWith("#") && PARAMETER.matcher(text).matches();
    if (parameter && this == BODY && text.length() <= MAX_INDEX_DIGITS) {
      return Expr.of(Op.parameter(Integer.parseInt(text.substring(1))), node, List.of());
    }
    return parameter || isKeyword(text)
        ? malformed(node, text + " is reserved, and cannot be a primitive", problems)
        : Expr.of(Op.atom(text, Effect.VALUE), node, List.of());
  }

  private Expr variable(Node node, Matcher written, int depth, List<Problem> problems) {
    boolean huge = written.group(1).length() > MAX_INDEX_DIGITS;
    int index = huge ? 0 : Integer.parseInt(written.group(1));
    if (huge || (index >= depth && this != PROGRAM)) {
      return malformed(node, node.text() + " is not bound by a lambda", problems);
    }
    Expr variable = Expr.of(Op.variable(index, Effect.VALUE), node, List.of());
    String tag = written.group(2);
    return tag == null
        ? variable
        : Expr.of(Op.opaque(tag, 1, 1, Effect.VALUE), node, List.of(variable));
  }

  private static Expr malformed(Node node, String message, List<Problem> problems) {
    problems.add(new Problem(node.span(), message));
    return Expr.of(Op.atom("()", Effect.VALUE), node, List.of());
  }
}
