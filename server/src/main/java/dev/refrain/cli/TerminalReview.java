package dev.refrain.cli;

import dev.refrain.learn.Goal;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.LearnedLibrary;
import dev.refrain.refactor.suggest.ReviewedLibrary;
import dev.refrain.report.ExtractionReport;
import dev.refrain.report.UnifiedDiff;
import dev.refrain.rewrite.Change;
import dev.refrain.text.InputException;
import dev.refrain.workspace.Analysis;
import dev.refrain.workspace.Batch;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Shows each function with its diff on stderr, and reads from stdin what to do with it. */
final class TerminalReview {
  private static final String HELP =
      """
      t, y              take this function
      s, n              skip it
      r NAME [A B ...]  rename it, and its parameters too if they are given
      q                 skip the rest, and keep what was taken
      The end of the input, or an interrupt, leaves every file as it is.
      """;

  private final Batch batch;
  private final Streams streams;
  private final BufferedReader answers;
  private boolean finished;

  TerminalReview(Batch batch, Streams streams) {
    this.batch = batch;
    this.streams = streams;
    answers = new BufferedReader(new InputStreamReader(streams.in(), StandardCharsets.UTF_8));
  }

  /** What the user takes from each of the analyses. */
  List<LearnedLibrary> learn(Goal goal) {
    return batch.analyses().stream()
        .map(
            analysis ->
                ReviewedLibrary.run(
                    analysis.scope(), analysis.options(), analysis.goal(goal), reviewer(analysis)))
        .toList();
  }

  private ReviewedLibrary.Reviewer reviewer(Analysis analysis) {
    return new ReviewedLibrary.Reviewer() {
      @Override
      public Optional<Extraction> review(Program program, Extraction offer) {
        return decide(analysis, program, offer);
      }

      @Override
      public boolean isFinished() {
        return finished;
      }
    };
  }

  private Optional<Extraction> decide(Analysis analysis, Program program, Extraction offer) {
    Extraction current = offer;
    Extraction shown = null;
    while (!finished) {
      if (!current.equals(shown)) {
        show(analysis, program, current);
        shown = current;
      }
      String[] answer =
          ask("Take '" + current.name() + "'? [t]ake, [s]kip, [r]ename, [q]uit: ").split("\\s+", 2);
      switch (answer[0].toLowerCase(Locale.ROOT)) {
        case "t", "take", "y", "yes" -> {
          // A script's answers are counted, so only a person gets one more question.
          String name =
              current.nameIsGuess() && streams.terminal()
                  ? ask("Its name (Enter keeps '" + current.name() + "'): ")
                  : "";
          Extraction named = renamed(offer, current, name);
          if (name.isEmpty() || !named.equals(current)) {
            return Optional.of(named);
          }
        }
        case "s", "skip", "n", "no" -> {
          return Optional.empty();
        }
        case "r", "rename" ->
            current = renamed(offer, current, answer.length > 1 ? answer[1] : ask("New name: "));
        case "q", "quit" -> finished = true;
        default -> streams.err().print(HELP);
      }
    }
    return Optional.empty();
  }

  /** The extraction as it was, if the names will not do. */
  private Extraction renamed(Extraction offer, Extraction extraction, String answer) {
    List<String> names = Revisions.names(answer);
    try {
      if (names.isEmpty()) {
        return extraction;
      }
      List<String> parameters =
          names.size() == 1 ? extraction.parameters() : names.subList(1, names.size());
      return Revisions.of(offer, names.get(0), parameters);
    } catch (Refusal refusal) {
      streams.notice(refusal.reason());
      return extraction;
    }
  }

  private void show(Analysis analysis, Program program, Extraction extraction) {
    StringBuilder text = new StringBuilder("\n" + extraction.definition().stripTrailing() + "\n\n");
    extraction
        .change()
        .edits()
        .forEach(
            (path, edits) -> {
              text.append(
                  UnifiedDiff.header(batch.shown(analysis, path), program.source(path) == null));
              text.append(UnifiedDiff.hunks(Change.NONE.text(program, path), edits));
            });
    streams.err().print(text + "\n" + ExtractionReport.total(extraction));
    if (extraction.nameIsGuess()) {
      streams.tell("The name is a guess. What would you call it? Answer 'r NAME'.");
    }
  }

  private String ask(String question) {
    streams.err().print(question);
    streams.err().flush();
    String answer;
    try {
      answer = answers.readLine();
    } catch (IOException hungUp) {
      answer = null;
    }
    if (answer == null) {
      streams.err().print("\n");
      throw new InputException(
          "refrain: the input ended before the last answer, so nothing was written; 'q' keeps what was taken");
    }
    return answer.strip();
  }
}
