package dev.refrain.refactor.compress;

import dev.refrain.learn.Rewriter;
import dev.refrain.learn.Task;
import dev.refrain.program.Entry;
import dev.refrain.rewrite.Aligner;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Term;
import dev.refrain.text.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** What one function does to a slice. Equations are used only in the forms that gain by them. */
final class SliceRewriter {
  private static final Comparator<Span> OUTERMOST_FIRST =
      Comparator.comparingInt(Span::start).thenComparingInt(span -> -span.end());

  /** For each form of the slice, the atoms that it loses and the calls that it gets. */
  static final class Gains {
    final int[] atoms;
    final int[] calls;
    final BitSet needingEquations = new BitSet();

    private Gains(int forms) {
      atoms = new int[forms];
      calls = new int[forms];
    }
  }

  private final List<Term> terms;
  private final Rewriter literal;
  private final Rewriter withEquations;

  SliceRewriter(Abstraction function, Slice slice, Cancellation cancellation) {
    cancellation.check();
    terms = slice.terms;
    Task task = slice.task(cancellation);
    withEquations = Rewriter.ofSitesOnly(task, function);
    literal =
        task.rules().isEmpty() || !withEquations.hasCalls()
            ? withEquations
            : Rewriter.ofSitesOnly(slice.literalTask(cancellation), function);
  }

  Gains gains() {
    Gains gains = new Gains(terms.size());
    for (int form = 0; form < terms.size() && withEquations.hasCalls(); form++) {
      Term term = terms.get(form);
      Rewriter chosen = rewriter(term);
      gains.atoms[form] = literal.gain(term);
      if (!chosen.equals(literal)) {
        gains.atoms[form] += literal.cost(term) - chosen.cost(term);
        gains.needingEquations.set(form);
      }
      gains.calls[form] = gains.atoms[form] > 0 ? chosen.calls(term) : 0;
    }
    return gains;
  }

  /** Whether at least so many different forms get smaller. */
  boolean shortens(int forms) {
    return withEquations.hasCalls()
        && terms.stream()
                .distinct()
                .filter(term -> literal.gain(term) > 0 || !rewriter(term).equals(literal))
                .limit(forms)
                .count()
            == forms;
  }

  /** Where the calls stand, in text order. */
  List<Span> sites(Entry form) {
    List<Span> spans = new ArrayList<>();
    new Aligner()
        .align(rewrite(form.expr().term()), form.expr())
        .forEachPlace(form.expr().span(), spans::add);
    spans.sort(OUTERMOST_FIRST);
    return List.copyOf(spans);
  }

  Term rewrite(Term term) {
    return rewriter(term).rewrite(term);
  }

  private Rewriter rewriter(Term term) {
    return !withEquations.equals(literal) && withEquations.costsLess(term, literal.cost(term))
        ? withEquations
        : literal;
  }
}
