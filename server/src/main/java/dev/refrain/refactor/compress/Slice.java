package dev.refrain.refactor.compress;

import dev.refrain.learn.Candidate;
import dev.refrain.learn.Task;
import dev.refrain.learn.incremental.IncrementalSearch;
import dev.refrain.memo.Memo;
import dev.refrain.memo.Once;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Pricing;
import dev.refrain.term.Term;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The terms of some forms, in an e-graph of their own. All that is worked out here follows from
 * those terms alone, so a slice serves every version of the program that has them.
 */
final class Slice {
  private static final int MAX_FUNCTIONS_KEPT = 256;
  private static final int MIN_USERS = 4;

  /** The hash is given, as it is known without a look at each term. */
  record Key(List<Term> terms, int hash, Pricing pricing) {
    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that
          && pricing.equals(that.pricing)
          && Arrays.equals(terms.toArray(), that.terms.toArray());
    }
  }

  final List<Term> terms;
  private final Pricing pricing;
  private final Options options;
  private final Once<Task> saturated = new Once<>();
  private final Once<Task> literal = new Once<>();
  private final Once<IncrementalSearch> search = new Once<>();
  private final Memo<Abstraction, SliceRewriter.Gains> gains = Memo.recent(MAX_FUNCTIONS_KEPT);
  private final Memo<Abstraction, Boolean> common = Memo.recent(MAX_FUNCTIONS_KEPT);
  private final Memo<List<Object>, List<Candidate>> variants = Memo.recent(MAX_FUNCTIONS_KEPT);

  Slice(Key key, Options options) {
    terms = key.terms;
    pricing = key.pricing;
    this.options = options;
  }

  private Task saturated(Cancellation cancellation) {
    return saturated.get(
        () -> Task.of(terms, options.rules(), pricing, options.maxDifferences(), cancellation));
  }

  /** Where functions are fitted. */
  Task task(Cancellation cancellation) {
    return saturated(cancellation).regrouped(Cancellation.NEVER).whole();
  }

  /** The same without the equations. */
  Task literalTask(Cancellation cancellation) {
    return literal.get(() -> task(cancellation).withoutRules(cancellation));
  }

  IncrementalSearch search(Cancellation cancellation) {
    return search.get(() -> new IncrementalSearch(saturated(cancellation)));
  }

  /** They are counted only if the function is new here. */
  SliceRewriter.Gains gains(Abstraction function, Supplier<SliceRewriter.Gains> count) {
    return gains.get(function, unseen -> count.get());
  }

  /** Whether so many forms use a function that it is no fluke of a sample. */
  boolean isCommon(Abstraction function, Cancellation cancellation) {
    return common.get(
        function, unseen -> new SliceRewriter(function, this, cancellation).shortens(MIN_USERS));
  }

  /** The best functions that match just where one does, and save no less. */
  List<Candidate> variants(Abstraction function, int count, Cancellation cancellation) {
    return variants.get(
        List.of(function, count),
        unseen -> search(cancellation).variants(function, count, cancellation));
  }
}
