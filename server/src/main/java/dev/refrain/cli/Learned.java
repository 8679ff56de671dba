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
import dev.refrain.rewrite.Options;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Rule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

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
  static Learned fromSources(
      List<Unit> units, Function<Unit, Options> optionsOf, Goal goal, Streams streams) {
    List<Options> options = units.stream().map(optionsOf).toList();
    List<LearnedLibrary> libraries =
        Parallel.map(
            streams,
            "Learning",
            IntStream.range(0, units.size()).boxed().toList(),
            (i, progress) ->
                LearnLibrary.run(
                    units.get(i).program(), options.get(i), goal, progress, Cancellation.NEVER));
    LearnedLibrary sum = LearnedLibrary.sum(libraries);
    List<Rewrite> rewrites =
        Rewrite.of(units, libraries.stream().map(LearnedLibrary::change).toList());
    return new Learned(
        sum,
        listing(units, libraries),
        rewrites,
        LibraryJson.of(sum),
        () -> cards(units, libraries));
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

  private static String listing(List<Unit> units, List<LearnedLibrary> libraries) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < units.size(); i++) {
      String functions = Summary.functions(libraries.get(i));
      boolean headed = units.size() > 1 && !functions.isEmpty();
      out.append(headed ? Summary.heading(units.get(i).name()) + "\n" : "").append(functions);
    }
    return out.toString();
  }

  private static List<Card> cards(List<Unit> units, List<LearnedLibrary> libraries) {
    List<Card> cards = new ArrayList<>();
    for (int i = 0; i < units.size(); i++) {
      Program after = libraries.get(i).change().apply(units.get(i).whole());
      cards.addAll(Card.of(libraries.get(i), after, new Places(after)::of));
    }
    return cards;
  }
}
