package dev.refrain.learn;

import dev.refrain.learn.select.Learner;
import dev.refrain.program.Dialects;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Measure;
import dev.refrain.testing.Terms;

/** Tasks from text, at the cost of atoms. */
public final class Tasks {
  private Tasks() {}

  public static Task task(String corpus, String equations, int maxArity) {
    return Task.of(
        Terms.terms(corpus),
        Terms.rules(equations),
        Dialects.RFN.pricing(Measure.ATOMS),
        maxArity,
        Cancellation.NEVER);
  }

  public static SearchGraph searchGraph(Task task) {
    return new SearchGraph(Library.empty(task));
  }

  public static Library learn(Task task, Search search, int maxFunctions) {
    return Learner.learn(
        task, new Goal(search, Measure.ATOMS, maxFunctions), Progress.NONE, Cancellation.NEVER);
  }
}
