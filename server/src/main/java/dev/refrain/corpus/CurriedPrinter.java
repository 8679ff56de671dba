package dev.refrain.corpus;

import com.carrotsearch.hppc.IntArrayList;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Op;
import dev.refrain.term.Parameter;
import dev.refrain.term.Term;
import java.util.Map;

/** Writes terms as Stitch does: {@code $0} for a variable and {@code #0} for a parameter. */
final class CurriedPrinter {
  private static final int HIDDEN = -1;

  private final Map<Abstraction, String> names;
  private final String binder;
  private final StringBuilder out = new StringBuilder();

  /**
   * For each binder around the term, how many written lambdas enclose it, or HIDDEN in a callee.
   */
  private final IntArrayList levels = new IntArrayList();

  private int lambdas;

  CurriedPrinter(Map<Abstraction, String> names, String binder) {
    this.names = names;
    this.binder = binder;
  }

  String print(Term term) {
    out.setLength(0);
    write(term);
    return out.toString();
  }

  private void write(Term term) {
    Op op = term.op();
    if (Curried.isLambda(op)) {
      writeFunction(term.child(0), 1, 1, Curried.tag(op));
    } else if (Curried.isVariableTag(op)) {
      write(term.child(0));
      out.append(Curried.tag(op));
    } else if (term.arity() == 0) {
      writeHead(op);
    } else {
      out.append('(');
      writeCall(term);
      out.append(')');
    }
  }

  private void writeCall(Term term) {
    Op op = term.op();
    if (op.equals(Curried.APPLY)) {
      writeCall(term.child(0));
      out.append(' ');
      write(term.child(1));
    } else if (Curried.isLambda(op) || Curried.isVariableTag(op)) {
      write(term);
    } else {
      writeHead(op);
      for (int i = 0; i < term.arity(); i++) {
        out.append(' ');
        if (op.kind() == Op.Kind.LEARNED) {
          Parameter parameter = op.abstraction().parameters().get(i);
          writeFunction(term.child(i), parameter.depth(), parameter.variables(), "");
        } else {
          write(term.child(i));
        }
      }
    }
  }

  private void writeHead(Op op) {
    switch (op.kind()) {
      case VARIABLE -> {
        // A free variable's level is below zero.
        int position = levels.size() - 1 - op.index();
        out.append('$').append(lambdas - 1 - (position < 0 ? position : levels.get(position)));
      }
      case LEARNED -> out.append(names.get(op.abstraction()));
      default -> out.append(op);
    }
  }

  /**
   * Writes a term that stands under so many binders, with a lambda for each that it may mention.
   */
  private void writeFunction(Term body, int binders, long variables, String tag) {
    for (int index = binders - 1; index >= 0; index--) {
      boolean passed = (variables >> index & 1) == 1;
      levels.add(passed ? lambdas++ : HIDDEN);
      if (passed) {
        out.append('(').append(binder).append(tag).append(' ');
      }
    }
    write(body);
    out.append(")".repeat(Long.bitCount(variables)));
    lambdas -= Long.bitCount(variables);
    levels.resize(levels.size() - binders);
  }
}
