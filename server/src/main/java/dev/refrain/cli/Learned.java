package dev.refrain.cli;

import dev.refrain.corpus.Corpus;
import dev.refrain.corpus.CorpusLearning;
import dev.refrain.corpus.LearnedCorpus;
import dev.refrain.dialect.Equations;
import dev.refrain.learn.Goal;
import dev.refrain.program.Program;
import dev.refrain.project.TextFile;
import dev.refrain.refactor.extract.LearnLibrary;
import dev.refrain.refactor.extract.LearnedLibrary;
import dev.refrain.report.Card;
import dev.refrain.report.Json;
import dev.refrain.report.LibraryJson;
import dev.refrain.report.Summary;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Rule;
import dev.refrain.workspace.Analysis;
import dev.refrain.workspace.Batch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * What {@code learn} has to report, whether it read source files or research corpora.
 *
 * @param listing the functions as text
 */
record Learned(
    LearnedLibrary library,
    String listing,
    List<Rewrite> rewrites,
    Json json,
    Supplier<List<Card>> cards) {
  static Learned fromSources(Batch batch, Goal goal, Streams streams) {
    List<LearnedLibrary> libraries =
        Parallel.map(
            streams,
            "Learning",
            batch.analyses(),
            (analysis, progress) ->
                LearnLibrary.run(
                    analysis.scope(), analysis.options(), goal, progress, Cancellation.NEVER));
    return of(batch, libraries);
  }

  /** What has been learned from each of the analyses. */
  static Learned of(Batch batch, List<LearnedLibrary> libraries) {
    LearnedLibrary sum = LearnedLibrary.sum(libraries);
    List<Rewrite> rewrites =
        Rewrite.of(batch, libraries.stream().map(LearnedLibrary::change).toList());
    return new Learned(
        sum,
        listing(batch, libraries),
        rewrites,
        LibraryJson.of(sum),
        () -> cards(batch, libraries));
  }

  static Learned fromCorpora(
      List<Path> paths, List<TextFile> ruleFiles, int maxArity, Goal goal, Streams streams) {
    List<Corpus> corpora =
        paths.stream()
            .map(path -> Corpus.read(path.toString(), TextFile.read(path).text()))
            .toList();
    List<Rule> rules = new ArrayList<>();
    for (TextFile file : ruleFiles) {
      Equations equations = CorpusLearning.equations(file.text());
      file.refuse(equations.problems());
      rules.addAll(equations.rules());
    }
    try (ProgressLine line = new ProgressLine(streams, "Learning", 1)) {
      LearnedCorpus learned = CorpusLearning.run(corpora, rules, maxArity, goal, line.part(0));
      LearnedLibrary library = learned.library();
      Json json = LibraryJson.of(library).with("rewritten", learned.rewritten());
      return new Learned(
          library,
          Summary.functions(library),
          List.of(),
          json,
          () -> Card.of(library, learned.rewritten()));
    }
  }

  private static String listing(Batch batch, List<LearnedLibrary> libraries) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < libraries.size(); i++) {
      String functions = Summary.functions(libraries.get(i));
      boolean headed = libraries.size() > 1 && !functions.isEmpty();
      out.append(headed ? Summary.heading(batch.name(batch.analyses().get(i))) + "\n" : "")
          .append(functions);
    }
    return out.toString();
  }

  private static List<Card> cards(Batch batch, List<LearnedLibrary> libraries) {
    List<Card> cards = new ArrayList<>();
    for (int i = 0; i < libraries.size(); i++) {
      Analysis analysis = batch.analyses().get(i);
      Program after = libraries.get(i).change().apply(analysis.program());
      cards.addAll(Card.of(libraries.get(i), after, new Places(batch, analysis, after)::of));
    }
    return cards;
  }
}
