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
  private final Map<String, String> spellings;
  private final StringBuilder out = new StringBuilder();

  /**
   * For each binder around the term, how many written lambdas enclose it, or HIDDEN in a callee.
   */
  private final IntArrayList levels = new IntArrayList();

  private int lambdas;

  CurriedPrinter(Map<Abstraction, String> names, Map<String, String> spellings) {
    this.names = names;
    this.spellings = spellings;
  }

  String print(Term term) {
    out.setLength(0);
    write(term);
    return out.toString();
  }

  private void write(Term term) {
    Op op = term.op();
    if (op.equals(Curried.LAMBDA)) {
      writeFunction(term.child(0), 1, 1);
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
    } else if (op.equals(Curried.LAMBDA)) {
      write(term);
    } else {
      writeHead(op);
      for (int i = 0; i < term.arity(); i++) {
        out.append(' ');
        if (op.kind() == Op.Kind.LEARNED) {
          Parameter parameter = op.abstraction().parameters().get(i);
          writeFunction(term.child(i), parameter.depth(), parameter.variables());
        } else {
          write(term.child(i));
        }
      }
    }
  }

  private void writeHead(Op op) {
    switch (op.kind()) {
      case VARIABLE ->
          out.append('$').append(lambdas - 1 - levels.get(levels.size() - 1 - op.index()));
      case LEARNED -> out.append(names.get(op.abstraction()));
      default -> out.append(spellings.getOrDefault(op.name(), op.toString()));
    }
  }

  /**
   * Writes a term that stands under so many binders, with a lambda for each that it may mention.
   */
  private void writeFunction(Term body, int binders, long variables) {
    for (int index = binders - 1; index >= 0; index--) {
      boolean passed = (variables >> index & 1) == 1;
      levels.add(passed ? lambdas++ : HIDDEN);
      if (passed) {
        out.append('(').append(spellings.getOrDefault("lambda", "lambda")).append(' ');
      }
    }
    write(body);
    out.append(")".repeat(Long.bitCount(variables)));
    lambdas -= Long.bitCount(variables);
    levels.resize(levels.size() - binders);
  }
}
