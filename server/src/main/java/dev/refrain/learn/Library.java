package dev.refrain.learn;

import dev.refrain.egraph.Cheapest;
import dev.refrain.egraph.Matches;
import dev.refrain.memo.Once;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A set of functions and the smallest corpus that uses them. Every pattern is matched on the
 * original e-graph and all are extracted together, so a later function can undo an earlier one's
 * choices: this is the refit. Immutable.
 */
public final class Library {
  private static final int WEAKEST_TRIED = 6;

  final Task task;

  /** In order of rank. */
  final List<FittedFunction> functions = new ArrayList<>();

  final List<Cheapest> bodies = new ArrayList<>();
  final Cheapest corpus;
  private final List<Abstraction> abstractions;
  private final int size;
  private final Once<List<Integer>> losses = new Once<>();

  public Library(Task task, Collection<Abstraction> members) {
    this.task = task;
    abstractions = List.copyOf(new TreeSet<>(members));
    List<Matches> calls = new ArrayList<>();
    int total = task.pricing().base();
    for (Abstraction abstraction : abstractions) {
      FittedFunction function = task.function(abstraction);
      Cheapest body = function.body(functions);
      total += function.price(body);
      functions.add(function);
      bodies.add(body);
      calls.add(function.matches);
    }
    corpus = calls.isEmpty() ? task.baseline() : FittedFunction.extract(task.graph(), calls, task);
    for (int root : task.roots()) {
      total += corpus.cost(root);
    }
    size = total;
  }

  public static Library empty(Task task) {
    return new Library(task, List.of());
  }

  public Task task() {
    return task;
  }

  /** The size of the rewritten corpus and the definitions together. */
  public int size() {
    return size;
  }

  /** In order of rank, so each comes after those it calls. */
  public List<Abstraction> abstractions() {
    return abstractions;
  }

  public int count() {
    return abstractions.size();
  }

  /** The nodes of the corpus with every call added, a measure of the work that fitting takes. */
  public int nodeCount() {
    return corpus.graph().nodeCount();
  }

  /** The body of a member, with its calls of other members. */
  public Term body(Abstraction member) {
    int index = abstractions.indexOf(member);
    return task.splices().written(bodies.get(index).term(functions.get(index).bodyRoot), true);
  }

  public Library with(Abstraction added) {
    return with(List.of(added));
  }

  public Library with(List<Abstraction> added) {
    List<Abstraction> more = new ArrayList<>(abstractions);
    more.addAll(added);
    return new Library(task, more);
  }

  public Library without(Abstraction removed) {
    List<Abstraction> fewer = new ArrayList<>(abstractions);
    fewer.remove(removed);
    return new Library(task, fewer);
  }

  /** The library without its least useful member. */
  private Library withoutWeakest() {
    return without(abstractions.get(losses().indexOf(Collections.min(losses()))));
  }

  /** For each member, how much larger the result would be without it. */
  List<Integer> losses() {
    return losses.get(() -> Workers.map(abstractions, member -> without(member).size - size));
  }

  /** The library without the members that do not pay, and with at most so many. */
  public Library trimmed(int maxCount) {
    Library current = this;
    while (current.count() > maxCount || current.losses().stream().anyMatch(loss -> loss <= 0)) {
      current = current.withoutWeakest();
    }
    return current;
  }

  /** A quicker {@link #trimmed}, which only tries to do without the members that look weakest. */
  public Library pruned(int maxCount) {
    Library current = this;
    while (true) {
      boolean tooMany = current.count() > maxCount;
      Library next = current.withoutOne(tooMany ? Long.MAX_VALUE : 0);
      if (next == null || (!tooMany && next.size > current.size)) {
        return current;
      }
      current = next;
    }
  }

  /** The smallest library without one member; null if none looks as if it loses so little. */
  private @Nullable Library withoutOne(long maxLoss) {
    Map<Abstraction, Long> guesses = UseTotals.guessLosses(this);
    List<Abstraction> weakest = new ArrayList<>(abstractions);
    weakest.sort(Comparator.comparing(guesses::get));
    Library best = null;
    for (Abstraction member : weakest.subList(0, Math.min(weakest.size(), WEAKEST_TRIED))) {
      long guess = guesses.getOrDefault(member, 0L);
      if (guess > maxLoss || (best != null && best.size - size <= Math.max(0, guess))) {
        break;
      }
      best = best == null ? without(member) : best.min(without(member));
    }
    return best;
  }

  /** The smaller of two libraries; this one if they tie. */
  public Library min(Library other) {
    return other.size < size ? other : this;
  }
}
