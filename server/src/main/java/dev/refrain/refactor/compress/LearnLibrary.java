package dev.refrain.refactor.compress;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.refrain.dialect.Source;
import dev.refrain.dialect.file.Key;
import dev.refrain.learn.Contribution;
import dev.refrain.learn.Goal;
import dev.refrain.learn.Library;
import dev.refrain.learn.Progress;
import dev.refrain.learn.Rewriter;
import dev.refrain.learn.Task;
import dev.refrain.learn.Workers;
import dev.refrain.learn.select.Learner;
import dev.refrain.program.Entry;
import dev.refrain.program.FormTerms;
import dev.refrain.program.Program;
import dev.refrain.program.Sizes;
import dev.refrain.program.graph.FileSet;
import dev.refrain.refactor.call.EditBuilder;
import dev.refrain.refactor.extract.LearnedLibrary;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.Edit;
import dev.refrain.rewrite.Options;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Measure;
import dev.refrain.term.Pricing;
import dev.refrain.term.Term;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The batch job of compression: learns a whole library for each set of files, and rewrites the
 * program to use them, as one change.
 */
public final class LearnLibrary {
  private record Learned(List<Entry> forms, Task task, Library library) {}

  private record Written(Library library, Edit edit) {
    /** The one that saves more; this one if they tie. */
    Written or(Written other) {
      return other.edit.saving() > edit.saving() ? other : this;
    }
  }

  private final Program program;
  private final Goal goal;
  private final Cancellation cancellation;

  private LearnLibrary(Program program, Goal goal, Cancellation cancellation) {
    this.program = program;
    this.goal = goal;
    this.cancellation = cancellation;
  }

  public static LearnedLibrary run(
      Program program, Options options, Goal goal, Progress progress, Cancellation cancellation) {
    Function<Program, LearnedLibrary> functions =
        code -> functions(code, options, goal, progress, cancellation);
    return program.dialect().file().says(Key.REPEATS, "bound") && goal.measure() == Measure.ATOMS
        ? SharedLocals.around(program, functions, cancellation)
        : functions.apply(program);
  }

  private static LearnedLibrary functions(
      Program program, Options options, Goal goal, Progress progress, Cancellation cancellation) {
    LearnLibrary job = new LearnLibrary(program, goal, cancellation);
    List<FileSet> sets =
        program.graph().fileSets().stream()
            .filter(
                files ->
                    program.dialect().hasStaticDefinitions()
                        || files.files().stream().anyMatch(program::isEditable))
            .toList();
    if (sets.size() == 1) {
      return job.write(job.learn(sets.get(0), options, progress), options);
    }
    if (program.dialect().modules().isolatesFiles()) {
      return LearnedLibrary.sum(
          Workers.map(
              sets,
              progress,
              files ->
                  job.write(job.learn(files, options, Progress.NONE), options).inFileOf(files)));
    }
    // Any two of the files may come to be included together, so they must not choose the same
    // names.
    List<LearnedLibrary> libraries = new ArrayList<>();
    List<Learned> learned =
        Workers.map(sets, progress, files -> job.learn(files, options, Progress.NONE));
    Options wary = options;
    for (int i = 0; i < sets.size(); i++) {
      LearnedLibrary library = job.write(learned.get(i), wary).inFileOf(sets.get(i));
      libraries.add(library);
      String names =
          library.functions().stream()
              .map(LearnedLibrary.Function::name)
              .collect(Collectors.joining(" "));
      wary =
          wary.avoiding(
              new Source(Path.of(""), SyntaxTree.parse(names, program.dialect().lexicon())));
    }
    return LearnedLibrary.sum(libraries);
  }

  private Learned learn(FileSet files, Options options, Progress progress) {
    List<Entry> forms = program.entries(files);
    Pricing pricing = program.pricing(files, goal.measure());
    Task task =
        Task.of(FormTerms.terms(forms), options.rules(), pricing, options.maxArity(), cancellation);
    return new Learned(forms, task, Learner.learn(task, goal, progress, cancellation));
  }

  private LearnedLibrary write(Learned learned, Options options) {
    Task task = learned.task;
    Written written = writeWhatPays(learned.library, learned.forms, options);
    if (!written.edit.complete() && !options.rules().isEmpty()) {
      // Some step that the equations allowed could not be checked, so see what can be had without.
      Library literal =
          Learner.learn(task.withoutRules(cancellation), goal, Progress.NONE, cancellation);
      written = written.or(writeWhatPays(literal, learned.forms, options));
    }
    Library library = written.library;
    Edit edit = written.edit;
    int before = Sizes.of(program, learned.forms, goal.measure());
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

  /** Does without the functions that cannot be written, and in written code without longer text. */
  private Written writeWhatPays(Library library, List<Entry> forms, Options options) {
    Written whole = new Written(library, write(library, forms, options));
    List<Abstraction> kept = new ArrayList<>(library.abstractions());
    boolean grows =
        program.dialect().isHandWritten() && growth(whole.edit.change()) > 0 && !kept.isEmpty();
    if (!kept.removeAll(whole.edit.unwritable())) {
      if (!grows) {
        return whole;
      }
      kept.remove(
          Collections.min(Contribution.of(library), Comparator.comparingInt(Contribution::saves))
              .abstraction());
    }
    Library rest = new Library(library.task(), kept).trimmed(kept.size());
    Written fewer = writeWhatPays(rest, forms, options);
    return grows ? fewer : whole.or(fewer);
  }

  /** In bytes of UTF-8. */
  private int growth(Change change) {
    int growth = 0;
    for (Path file : change.edits().keySet()) {
      growth +=
          change.text(program, file).getBytes(UTF_8).length
              - Change.NONE.text(program, file).getBytes(UTF_8).length;
    }
    return growth;
  }

  private Edit write(Library library, List<Entry> forms, Options options) {
    Map<Abstraction, Term> bodies = new HashMap<>();
    library.abstractions().forEach(function -> bodies.put(function, library.body(function)));
    return new EditBuilder(program, options, null, cancellation)
        .define(bodies, FormTerms.rewritten(forms, Rewriter.shortening(library), entry -> true));
  }
}
