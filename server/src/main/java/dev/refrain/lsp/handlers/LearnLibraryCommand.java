package dev.refrain.lsp.handlers;

import com.google.gson.JsonPrimitive;
import dev.refrain.learn.Goal;
import dev.refrain.learn.Progress;
import dev.refrain.lsp.transport.Errors;
import dev.refrain.program.Guesses;
import dev.refrain.program.Program;
import dev.refrain.refactor.extract.LearnedLibrary;
import dev.refrain.refactor.suggest.Approach;
import dev.refrain.rewrite.Change;
import dev.refrain.term.Cancellation;
import dev.refrain.text.TextEdit;
import dev.refrain.workspace.Analysis;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageType;

/** The command that does the whole batch job as one edit. */
public final class LearnLibraryCommand {
  public static final String NAME = "refrain.learnLibrary";

  static final String TITLE = "Learn library";

  /** What the command answers. */
  public record Outcome(boolean applied, int sizeBefore, int sizeAfter, List<String> functions) {}

  private LearnLibraryCommand() {}

  public static CompletableFuture<Outcome> run(Context context, ExecuteCommandParams params) {
    List<Analysis> programs = programs(context, params.getArguments());
    List<LearnedLibrary> libraries;
    try (WorkDone bar =
        new WorkDone(context.session(), params.getWorkDoneToken(), "Learning a library")) {
      libraries = learn(context, programs, bar);
    }
    return apply(context, programs, libraries);
  }

  /** Makes one edit of what has been learned from each program, and tells the user. */
  static CompletableFuture<Outcome> apply(
      Context context, List<Analysis> programs, List<LearnedLibrary> libraries) {
    libraries.stream()
        .flatMap(
            library ->
                Stream.concat(
                    library.notices().stream(), Guesses.sentences(library.guesses()).stream()))
        .distinct()
        .forEach(notice -> context.client().show(MessageType.Warning, notice));

    Map<Path, List<TextEdit>> edits = new HashMap<>();
    libraries.forEach(library -> edits.putAll(library.change().edits()));
    if (edits.isEmpty()) {
      context.client().show(MessageType.Info, "Nothing repeats enough to be worth a function.");
      return CompletableFuture.completedFuture(outcome(false, libraries));
    }
    Refusals.requireCurrent(context, programs);
    return Edits.apply(context, TITLE, Change.of(edits))
        .thenApply(
            applied -> {
              if (applied) {
                context.client().show(MessageType.Info, summary(libraries));
              }
              return outcome(applied, libraries);
            });
  }

  /** The project of the file or folder named by the argument; without one, every project. */
  static List<Analysis> programs(Context context, List<Object> arguments) {
    if (arguments == null || arguments.isEmpty()) {
      return context.snapshot().analyses();
    }
    Path path =
        arguments.get(0) instanceof JsonPrimitive uri
            ? context.session().uris().path(uri.getAsString())
            : null;
    if (path == null) {
      throw Errors.invalidParams("the command takes the URI of a file or a folder, or no argument");
    }
    return context.snapshot().analysesAround(path);
  }

  private static List<LearnedLibrary> learn(
      Context context, List<Analysis> programs, WorkDone bar) {
    List<LearnedLibrary> libraries = new ArrayList<>();
    for (Analysis program : programs) {
      Cancellation cancellation =
          () -> {
            bar.checkCancelled();
            Refusals.requireUnedited(context, program);
          };
      Progress progress =
          (fraction, size) ->
              bar.report(
                  (libraries.size() + fraction) / programs.size(), Wording.count(size, "node"));
      Program scope = program.scope();
      libraries.add(
          Approach.learn(
              scope, program.options(), program.goal(Goal.DEFAULT), progress, cancellation));
      cancellation.check();
    }
    return libraries;
  }

  private static Outcome outcome(boolean applied, List<LearnedLibrary> libraries) {
    return new Outcome(
        applied,
        libraries.stream().mapToInt(LearnedLibrary::sizeBefore).sum(),
        libraries.stream().mapToInt(LearnedLibrary::sizeAfter).sum(),
        libraries.stream()
            .flatMap(it -> it.functions().stream())
            .map(LearnedLibrary.Function::name)
            .toList());
  }

  private static String summary(List<LearnedLibrary> libraries) {
    Outcome total = outcome(true, libraries);
    List<String> equations =
        libraries.stream().flatMap(it -> it.equations().stream()).distinct().toList();
    return "Learned %s: %s (%s → %s).%s"
        .formatted(
            Wording.count(total.functions.size(), "function"),
            Wording.saving(total.sizeBefore - total.sizeAfter),
            total.sizeBefore,
            total.sizeAfter,
            equations.isEmpty() ? "" : " It relies on " + String.join(", ", equations) + ".");
  }
}
