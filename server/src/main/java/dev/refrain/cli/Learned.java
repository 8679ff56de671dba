package dev.refrain.cli;

import dev.refrain.corpus.LearnedCorpus;
import dev.refrain.learn.Goal;
import dev.refrain.program.Program;
import dev.refrain.refactor.extract.LearnedLibrary;
import dev.refrain.refactor.suggest.Approach;
import dev.refrain.report.Card;
import dev.refrain.report.Json;
import dev.refrain.report.LibraryJson;
import dev.refrain.report.Summary;
import dev.refrain.term.Cancellation;
import dev.refrain.workspace.Analysis;
import dev.refrain.workspace.Batch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What a batch job has to report, whether it read source files or research corpora.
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
                Approach.learn(
                    analysis.scope(),
                    analysis.options(),
                    analysis.goal(goal),
                    progress,
                    Cancellation.NEVER));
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

  static Learned of(LearnedCorpus corpus) {
    LearnedLibrary library = corpus.library();
    return new Learned(
        library,
        Summary.functions(library.functions()),
        List.of(),
        LibraryJson.of(library).with("rewritten", corpus.rewritten()),
        () -> Card.of(library, corpus.rewritten()));
  }

  /** Prints the JSON, or else the diff or the listing with this total. */
  void print(String total, boolean asJson, Destination destination, Streams streams) {
    new Report(listing, total, json, rewrites).print(asJson, destination, streams);
    library.notices().forEach(streams::notice);
  }

  /** The functions under the names of their files or projects, unless there is just one. */
  private static String listing(Batch batch, List<LearnedLibrary> libraries) {
    Map<Path, List<LearnedLibrary.Function>> byHome = new LinkedHashMap<>();
    boolean headed = libraries.size() > 1;
    for (int i = 0; i < libraries.size(); i++) {
      Analysis analysis = batch.analyses().get(i);
      for (LearnedLibrary.Function function : libraries.get(i).functions()) {
        Path file = function.file();
        headed |= file != null && analysis.inScope().size() > 1;
        Path home = file == null ? batch.name(analysis) : batch.shown(analysis, file);
        byHome.computeIfAbsent(home, unseen -> new ArrayList<>()).add(function);
      }
    }
    StringBuilder out = new StringBuilder();
    for (Map.Entry<Path, List<LearnedLibrary.Function>> home : byHome.entrySet()) {
      out.append(headed ? Summary.heading(home.getKey()) + "\n" : "")
          .append(Summary.functions(home.getValue()));
    }
    return out.toString();
  }

  private static List<Card> cards(Batch batch, List<LearnedLibrary> libraries) {
    List<Card> cards = new ArrayList<>();
    for (int i = 0; i < libraries.size(); i++) {
      Analysis analysis = batch.analyses().get(i);
      Program after = libraries.get(i).change().apply(analysis.program());
      cards.addAll(
          Card.of(
              libraries.get(i), analysis.program(), after, new Places(batch, analysis, after)::of));
    }
    return cards;
  }
}
