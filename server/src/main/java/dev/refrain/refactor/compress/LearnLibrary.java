package dev.refrain.refactor.compress;

import dev.refrain.learn.Goal;
import dev.refrain.learn.Library;
import dev.refrain.learn.Progress;
import dev.refrain.learn.Rewriter;
import dev.refrain.learn.Task;
import dev.refrain.learn.select.Learner;
import dev.refrain.program.Entry;
import dev.refrain.program.Forms;
import dev.refrain.program.Program;
import dev.refrain.program.Sizes;
import dev.refrain.refactor.call.EditBuilder;
import dev.refrain.refactor.extract.LearnedLibrary;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.Edit;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Measure;
import dev.refrain.term.Pricing;
import dev.refrain.term.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The batch job of compression: learns a whole library and rewrites the program to use it, as one
 * change.
 */
public final class LearnLibrary {
  private LearnLibrary() {}

  public static LearnedLibrary run(
      Program program, Options options, Goal goal, Progress progress, Cancellation cancellation) {

    List<Entry> forms = program.entries();
    Pricing pricing = program.dialect().pricing(goal.measure());
    Task task =
        Task.of(Forms.terms(forms), options.rules(), pricing, options.maxArity(), cancellation);
    Library library = Learner.learn(task, goal, progress, cancellation);
    Edit edit = write(library, program, forms, options, cancellation);
    if (!edit.complete() && !options.rules().isEmpty()) {
      // Some step that the equations allowed could not be checked, so see what can be had without.
      Library literal =
          Learner.learn(task.withoutRules(cancellation), goal, Progress.NONE, cancellation);
      Edit literalEdit = write(literal, program, forms, options, cancellation);
      if (literalEdit.saving() > edit.saving()) {
        library = literal;
        edit = literalEdit;
      }
    }
    int before = Sizes.of(program, forms, goal.measure());
    int after =
        goal.measure() == Measure.ATOMS
            ? before - edit.saving()
            : before
                - Sizes.of(program, goal.measure())
                + Sizes.of(edit.change().apply(program), goal.measure());
    if (after >= before) {
      return LearnedLibrary.of(
          Library.empty(task), Map.of(), before, before, List.of(), task.notices(), Change.NONE);
    }
    return LearnedLibrary.of(
        library, edit.functions(), before, after, edit.equations(), task.notices(), edit.change());
  }

  private static Edit write(
      Library library,
      Program program,
      List<Entry> forms,
      Options options,
      Cancellation cancellation) {
    Map<Abstraction, Term> bodies = new HashMap<>();
    library.abstractions().forEach(function -> bodies.put(function, library.body(function)));
    return new EditBuilder(program, options, null, cancellation)
        .define(bodies, Forms.rewritten(forms, Rewriter.shortening(library), entry -> true));
  }
}
