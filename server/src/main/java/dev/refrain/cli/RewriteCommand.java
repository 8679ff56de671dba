package dev.refrain.cli;

import dev.refrain.corpus.CorpusRewriting;
import dev.refrain.corpus.GivenLibrary;
import dev.refrain.dialect.Source;
import dev.refrain.learn.Goal;
import dev.refrain.project.TextFile;
import dev.refrain.project.Transaction;
import dev.refrain.refactor.extract.LearnedLibrary;
import dev.refrain.refactor.suggest.Approach;
import dev.refrain.report.Summary;
import dev.refrain.term.Measure;
import dev.refrain.workspace.Analysis;
import dev.refrain.workspace.Batch;
import dev.refrain.workspace.BatchLoader;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "rewrite",
    description = {
      "Call the functions that exist wherever code spells one out. Learns nothing.",
      "Nothing is changed unless --write or --out is given. A PATH may also be a research corpus, which is rewritten with a --library."
    })
final class RewriteCommand extends FilesCommand {
  @Option(
      names = "--library",
      paramLabel = "FILE",
      description = "For a research corpus: what 'learn --json' printed, or Stitch did.")
  @Nullable Path library;

  @ArgGroup RuleOptions rules = new RuleOptions();

  @Option(
      names = "--cost",
      paramLabel = "atoms|babble",
      converter = Choice.OfMeasure.class,
      completionCandidates = Choice.OfMeasure.class,
      description = "Count the atoms (default), or measure as the paper does.")
  Measure cost = Goal.DEFAULT.measure();

  @ArgGroup Destination destination = new Destination();

  @Option(names = "--json", description = "Print the result as JSON, with the keys of 'learn'.")
  boolean json;

  @Mixin KeepGoing keepGoing = new KeepGoing();

  @Override
  public Integer call() {
    Learned result = Corpora.areAmong(paths) ? rewriteCorpora() : rewriteSources();
    destination.write(result.rewrites(), new Transaction());
    result.print(Summary.reused(result.library()), json, destination, streams());
    return Main.DONE;
  }

  private Learned rewriteCorpora() {
    require(library != null, "a research corpus defines no functions; name a --library");
    Corpora corpora = Corpora.read(this, "rewritten", rules, destination);
    TextFile file = TextFile.read(Objects.requireNonNull(library));
    GivenLibrary given = GivenLibrary.read(file.path().toString(), file.text());
    return Learned.of(CorpusRewriting.run(corpora.all(), given, corpora.rules(), cost));
  }

  private Learned rewriteSources() {
    require(
        library == null,
        "--library is for research corpora; source code calls the definitions of its project");
    Batch batch =
        keepGoing.load(
            new BatchLoader(paths).output(destination.out).rules(rules.chosen()), streams());
    return Learned.of(
        batch,
        Parallel.map(
            streams(), "Rewriting", batch.analyses(), (analysis, progress) -> rewrite(analysis)));
  }

  private LearnedLibrary rewrite(Analysis analysis) {
    Set<Path> given = analysis.inScope().stream().map(Source::path).collect(Collectors.toSet());
    return Approach.reuse(analysis.program(), given, analysis.options(), cost);
  }
}
