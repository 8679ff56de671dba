package dev.refrain.cli;

import static java.util.Objects.requireNonNullElse;

import dev.refrain.corpus.Corpus;
import dev.refrain.corpus.CorpusLearning;
import dev.refrain.learn.Goal;
import dev.refrain.learn.Search;
import dev.refrain.program.Dialects;
import dev.refrain.project.Settings;
import dev.refrain.project.TextFile;
import dev.refrain.project.Transaction;
import dev.refrain.refactor.extract.UnknownHead;
import dev.refrain.report.HtmlPage;
import dev.refrain.report.Summary;
import dev.refrain.report.UnknownHeads;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Measure;
import dev.refrain.workspace.Batch;
import dev.refrain.workspace.BatchLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "learn",
    description = {
      "Learn a library of functions, and print it with its savings.",
      "Nothing is changed unless --write or --out is given. A PATH may also be a research corpus: Stitch's or DreamCoder's .json, or babble's .bab."
    })
final class LearnCommand extends FilesCommand {
  private static final String HTML_IS_OUTPUT = "--html names the page to write, not an input";

  @ArgGroup RuleOptions rules = new RuleOptions();

  @Option(
      names = "--max-abstractions",
      paramLabel = "N",
      description =
          "Learn at most N functions (default: 20; in code with effects, all that check lists).")
  @Nullable Integer maxAbstractions;

  @Option(
      names = "--max-arity",
      paramLabel = "N",
      description = "Give a function at most N parameters (default: maxArity in refrain.json).")
  @Nullable Integer maxArity;

  @Option(
      names = "--search",
      paramLabel = "fast|best|paper",
      converter = Choice.OfSearch.class,
      completionCandidates = Choice.OfSearch.class,
      description =
          "The quickest search (default), the one with the smallest result, or the babble paper's.")
  Search search = Goal.DEFAULT.search();

  @Option(
      names = "--cost",
      paramLabel = "atoms|babble",
      converter = Choice.OfMeasure.class,
      completionCandidates = Choice.OfMeasure.class,
      description = "Count the atoms (default), or measure as the paper does.")
  Measure cost = Goal.DEFAULT.measure();

  @Option(
      names = "--first-order",
      description = "Let no parameter be called, or stand for a function.")
  boolean firstOrder;

  @ArgGroup Destination destination = new Destination();

  @Option(names = "--json", description = "Print the library as JSON.")
  boolean json;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write a report to FILE, with a chart and pictures.")
  @Nullable Path html;

  @Option(
      names = "--interactive",
      description =
          "Show each function with its diff, and ask whether to take, skip or rename it. Writes at the end, unless --diff or --out is given.")
  boolean interactive;

  @Mixin KeepGoing keepGoing = new KeepGoing();

  private final List<UnknownHead> unknownHeads = new ArrayList<>();

  @Override
  public Integer call() {
    requireRange("--max-abstractions", maxAbstractions, Integer.MAX_VALUE);
    requireRange("--max-arity", maxArity, Settings.ARITY_LIMIT);
    require(html == null || !isInputKind(html), HTML_IS_OUTPUT);
    require(!interactive || !Corpora.areAmong(paths), "--interactive is for source files");
    require(
        !interactive || !firstOrder, "--interactive has no --first-order; skip what you dislike");
    require(
        !interactive || search == Goal.DEFAULT.search(),
        "--interactive takes one function at a time, so it has no --search");
    destination.write |= interactive && !destination.isChosen();
    OptionalInt limit =
        maxAbstractions == null ? OptionalInt.empty() : OptionalInt.of(maxAbstractions);
    Goal goal = new Goal(search, cost, limit, firstOrder, Goal.DEFAULT.minSavings());
    Learned learned = Corpora.areAmong(paths) ? learnCorpora(goal) : learnSources(goal);

    Transaction transaction = new Transaction();
    if (html != null) {
      String title = paths.stream().map(Path::toString).collect(Collectors.joining(", "));
      transaction.put(
          TextFile.utf8(html, HtmlPage.of(title, learned.library(), learned.cards().get())), null);
    }
    destination.write(learned.rewrites(), transaction);
    learned.print(Summary.total(learned.library()), json, destination, streams());
    (json || destination.diff ? streams().err() : streams().out())
        .print(UnknownHeads.text(unknownHeads));
    return Main.DONE;
  }

  private Learned learnSources(Goal goal) {
    BatchLoader loader =
        new BatchLoader(paths)
            .output(destination.out)
            .rules(rules.chosen())
            .maxArity(maxArity)
            .withLibrary();
    Batch batch = keepGoing.load(loader, streams());
    require(html == null || !batch.snapshot().reads(html), HTML_IS_OUTPUT);
    SkippedFiles.notices(batch).forEach(streams()::notice);
    batch.analyses().forEach(analysis -> unknownHeads.addAll(UnknownHead.in(analysis.scope())));
    return interactive
        ? Learned.of(batch, new TerminalReview(batch, streams()).learn(goal))
        : Learned.fromSources(batch, goal, streams());
  }

  private Learned learnCorpora(Goal goal) {
    Corpora corpora = Corpora.read(this, "learned", rules, destination);
    int arity = requireNonNullElse(maxArity, Options.DEFAULT_DIFFERENCES);
    try (ProgressLine line = new ProgressLine(streams(), "Learning", 1)) {
      return Learned.of(
          CorpusLearning.run(corpora.all(), corpora.rules(), arity, goal, line.part(0)));
    }
  }

  /** Keeps {@code --html *.rfn}, with the page's name forgotten, from overwriting a source file. */
  private static boolean isInputKind(Path path) {
    return Dialects.DEFAULT_SETTINGS.reads(path) || Corpus.isCorpus(path);
  }
}
