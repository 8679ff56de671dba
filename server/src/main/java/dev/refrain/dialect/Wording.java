package dev.refrain.dialect;

import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Symbol;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Some code taken apart into its own words and its operands. {@code (when (not (f x)) (g))} is the
 * frame {@code (when (not #0) #1)} around {@code (f x)} and {@code (g)}.
 */
record Wording(Term frame, List<Term> operands) {
  private static final String MORE = "...";

  static boolean isThreaded(Term term) {
    return term.op().kind() == Op.Kind.FORM
        && term.arity() == 2
        && term.child(1).op().role() == Role.STEP;
  }

  /** The word that opens a call or a form; else empty. */
  static String head(Term term) {
    Op op = term.op().kind() == Op.Kind.CALL ? term.child(0).op() : term.op();
    boolean named =
        term.op().kind() == Op.Kind.FORM || (term.arity() > 0 && op.kind() == Op.Kind.ATOM);
    return named ? op.symbol().name() : "";
  }

  /** Those of one side of an equation, sorted, each with its dots if it stands for statements. */
  static List<String> variables(Node side) {
    List<String> names = new ArrayList<>();
    side.forEach(
        list -> {
          for (int i = 0; i < list.size(); i++) {
            if (isVariable(list.child(i))) {
              names.add(list.child(i).text() + (repeats(list.from(i)) ? MORE : ""));
            }
          }
        });
    names.sort(null);
    return names;
  }

  private static boolean isVariable(Node word) {
    return word.isLeaf() && word.text().startsWith("?") && word.text().length() > 1;
  }

  private static boolean repeats(List<Node> rest) {
    return rest.size() == 2 && rest.get(1).isAtom(MORE);
  }

  /** Null unless the code is written as one side of an equation is. */
  static @Nullable Wording matching(Node side, Term code) {
    Map<String, Term> bound = new TreeMap<>();
    Term frame = new Match(variables(side), bound).of(side, code, Slot.STRICT);
    return frame == null ? null : new Wording(frame, List.copyOf(bound.values()));
  }

  /** Null unless the code is a value that is threaded through plain calls. */
  static @Nullable Wording threaded(Term code) {
    if (!isThreaded(code) || !isPlain(code.op()) || isClosed(code.op().slot(0))) {
      return null;
    }
    for (Term step : code.child(1).statements()) {
      if (!isPlain(step.op())
          || !step.op().name().matches("%e|\\(%e( %e)*\\)")
          || IntStream.range(0, step.arity()).anyMatch(i -> isClosed(step.op().slot(i)))) {
        return null;
      }
    }
    List<Term> operands = new ArrayList<>();
    return new Wording(opened(code, operands), operands);
  }

  private static Term opened(Term part, List<Term> operands) {
    return part.map(
        i -> {
          if (part.child(i).op().kind() == Op.Kind.PART) {
            return opened(part.child(i), operands);
          }
          operands.add(part.child(i));
          return Term.of(Op.parameter(operands.size() - 1));
        });
  }

  Wording changed(UnaryOperator<Term> change) {
    return new Wording(change.apply(frame), operands);
  }

  /** Null unless the code is nested calls, as this frame is. */
  @Nullable Wording callsIn(Term code) {
    List<Term> found = new ArrayList<>(operands);
    return areCalls(frame, code, found) ? new Wording(frame, found) : null;
  }

  private static boolean areCalls(Term frame, Term code, List<Term> found) {
    if (frame.op().isParameter()) {
      found.set(frame.op().index(), code);
      return true;
    }
    boolean calls = Paraphrases.areAlike(frame.op(), code.op()) && isPlain(code.op());
    for (int i = 0; calls && i < frame.arity(); i++) {
      calls = !isClosed(code.op().slot(i)) && areCalls(frame.child(i), code.child(i), found);
    }
    return calls;
  }

  /** This frame around the operands of another. */
  Term around(Wording other) {
    return filled(frame, other.operands);
  }

  private static Term filled(Term frame, List<Term> operands) {
    return frame.op().isParameter()
        ? operands.get(frame.op().index())
        : frame.map(i -> filled(frame.child(i), operands));
  }

  Set<Symbol> words() {
    Set<Symbol> words = new HashSet<>();
    frame.forEach(
        part -> {
          if (part.op().kind() == Op.Kind.FORM || part.op().kind() == Op.Kind.ATOM) {
            words.add(part.op().symbol());
          }
        });
    return words;
  }

  /** Whether nothing about an operator hangs on a guess, on static types or on its very text. */
  private static boolean isPlain(Op op) {
    return op.guess() == null && op.premise() == null && !op.keepsItsShape() && op.keys().isEmpty();
  }

  /** An operand there is more than an expression, so it cannot go into another frame. */
  private static boolean isClosed(Slot slot) {
    return slot.opening() == Slot.Opening.NONE || slot.binds() > 0;
  }

  /** Each method gives the frame that it has matched, or null. */
  private record Match(List<String> variables, Map<String, Term> bound) {
    @Nullable Term of(Node pattern, Term code, Slot slot) {
      Op op = code.op();
      if (isVariable(pattern)) {
        return isClosed(slot) || op.kind() == Op.Kind.PART ? null : bind(pattern.text(), code);
      }
      if (pattern.isLeaf()) {
        boolean settled = op.kind() == Op.Kind.ATOM && op.effect() == Effect.VALUE && isPlain(op);
        return settled && op.symbol().name().equals(pattern.text()) ? code : null;
      }
      if (!pattern.isList() || !isPlain(op)) {
        return null;
      }
      if (op.kind() == Op.Kind.CALL) {
        return children(pattern.children(), code);
      }
      boolean onlyOperands =
          op.kind() == Op.Kind.FORM
              && head(code).equals(pattern.head())
              && op.name().matches("\\(\\S+( %e)+\\)");
      return onlyOperands ? children(pattern.from(1), code) : null;
    }

    /** A last child that is a chain of statements takes all the patterns that are left. */
    private @Nullable Term children(List<Node> patterns, Term code) {
      Term[] frames = new Term[code.arity()];
      for (int i = 0; i < frames.length; i++) {
        List<Node> left = patterns.subList(Math.min(i, patterns.size()), patterns.size());
        Term child = code.child(i);
        boolean last = i == frames.length - 1;
        Term frame;
        if (left.isEmpty()) {
          frame = code.op().isLink() && last && child.atoms() == 0 ? child : null;
        } else if (last && child.op().isLink() && code.op().slot(i).binds() == 0) {
          frame = repeats(left) ? bind(left.get(0).text() + MORE, child) : children(left, child);
        } else {
          frame = last && left.size() > 1 ? null : of(left.get(0), child, code.op().slot(i));
        }
        if (frame == null) {
          return null;
        }
        frames[i] = frame;
      }
      return Term.of(code.op(), frames);
    }

    private @Nullable Term bind(String variable, Term code) {
      bound.put(variable, code);
      int number = variables.indexOf(variable);
      return number < 0 ? null : Term.of(Op.parameter(number));
    }
  }
}
