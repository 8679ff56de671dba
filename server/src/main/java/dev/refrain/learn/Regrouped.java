package dev.refrain.learn;

import dev.refrain.egraph.Graph;
import dev.refrain.term.Term;
import java.util.List;
import java.util.function.Function;

/**
 * A task's corpus with the shared operands of its associative operators in groups.
 *
 * @param spellings where to search for functions; none if the corpus has no such operator
 * @param whole where to fit them. Its graph has the corpus as it is written and in every spelling,
 *     with each group optional. Nothing is searched for in it.
 */
public record Regrouped(List<Spelling> spellings, Task whole) {
  /**
   * One way to group the corpus, as a task without equations.
   *
   * @param sites gives what a part of the written corpus has become, and the groups in its list
   */
  public record Spelling(Task task, Function<Term, List<Term>> sites) {
    /** The terms of this spelling that some written ones stand for. */
    public List<Term> sitesOf(List<Term> written) {
      return written.stream()
          .flatMap(term -> sites.apply(term).stream())
          .filter(term -> term.op().canBeSite() && task.graph().classOf(term) != Graph.NONE)
          .distinct()
          .toList();
    }
  }
}
