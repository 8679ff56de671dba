package dev.refrain.cli;

import dev.refrain.corpus.LearnedCorpus;
import dev.refrain.learn.Goal;
import dev.refrain.program.Program;
import dev.refrain.refactor.extract.LearnLibrary;
import dev.refrain.refactor.extract.LearnedLibrary;
import dev.refrain.report.Card;
import dev.refrain.report.Json;
import dev.refrain.report.LibraryJson;
import dev.refrain.report.Summary;
import dev.refrain.term.Cancellation;
import dev.refrain.workspace.Analysis;
import dev.refrain.workspace.Batch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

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

  static Learned of(LearnedCorpus corpus) {
    LearnedLibrary library = corpus.library();
    return new Learned(
        library,
        Summary.functions(library),
        List.of(),
        LibraryJson.of(library).with("rewritten", corpus.rewritten()),
        () -> Card.of(library, corpus.rewritten()));
  }

  /** Prints the JSON, or else the diff or the listing with this total. */
  void print(String total, boolean asJson, Destination destination, Streams streams) {
    if (asJson) {
      if (destination.diff) {
        json.with("diff", rewrites.stream().map(Rewrite::diff).collect(Collectors.joining()));
      }
      streams.out().print(json.text());
    } else if (destination.diff) {
      Destination.printDiff(rewrites, streams);
      streams.out().flush();
      streams.err().print(total);
    } else {
      streams.out().print(listing + total + destination.outcome(rewrites));
    }
    streams.out().flush();
    library.notices().forEach(streams::notice);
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
