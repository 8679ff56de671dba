package dev.refrain.cli;

import dev.refrain.dialect.Source;
import dev.refrain.evaluation.FalseEquation;
import dev.refrain.learn.Progress;
import dev.refrain.program.Diagnostics;
import dev.refrain.program.Program;
import dev.refrain.program.Sizes;
import dev.refrain.project.TextFile;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.SimilarCode;
import dev.refrain.refactor.extract.UnknownHead;
import dev.refrain.report.Baseline;
import dev.refrain.report.Check;
import dev.refrain.report.Finding;
import dev.refrain.report.Findings;
import dev.refrain.report.Sarif;
import dev.refrain.report.ShownPlace;
import dev.refrain.report.UnknownHeads;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Measure;
import dev.refrain.text.Location;
import dev.refrain.text.Problem;
import dev.refrain.workspace.Analysis;
import dev.refrain.workspace.Batch;
import dev.refrain.workspace.BatchLoader;
import dev.refrain.workspace.Document;
import dev.refrain.workspace.Input;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description = {
      "Report repeated code, false equations and wrong argument counts, for CI.",
      "Exits with 1 if there is a warning or an error. The comment '; refrain: ignore', on or above a site, silences a finding of repeated code."
    })
final class CheckCommand extends FilesCommand {
  enum Format {
    TEXT,
    JSON,
    SARIF
  }

  /** For each project and language. */
  private static final int BEST_LISTED = 12;

  /** About how much of the work is done once the copies are found. */
  private static final double SEARCHED = 0.9;

  @Option(
      names = "--all",
      description =
          "List all the repeated code, not just the best twelve, and the copies that cannot be rewritten.")
  boolean all;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Leave out the findings of an earlier run with --format json.")
  @Nullable Path baseline;

  @Mixin MinSavings minSavings = new MinSavings();

  @Option(
      names = "--format",
      paramLabel = "text|json|sarif",
      converter = Choice.OfFormat.class,
      completionCandidates = Choice.OfFormat.class,
      description = "How to print the findings (default: text).")
  Format format = Format.TEXT;

  @ArgGroup RuleOptions rules = new RuleOptions();

  @Mixin KeepGoing keepGoing = new KeepGoing();

  @Override
  public Integer call() {
    requireRange("--min-savings", minSavings.chosen, Integer.MAX_VALUE);
    Baseline known =
        baseline == null
            ? Baseline.NONE
            : Baseline.parse(baseline.toString(), TextFile.read(baseline).text());
    Batch batch = keepGoing.load(new BatchLoader(paths).rules(rules.chosen()), streams());
    SkippedFiles.notices(batch).forEach(streams()::notice);
    List<List<Finding>> found =
        Parallel.map(
            streams(),
            "Checking",
            batch.analyses(),
            (analysis, progress) -> check(batch, analysis, progress));
    Findings findings = choose(found, known);
    batch.analyses().stream()
        .flatMap(it -> it.suggestions().notices().stream())
        .distinct()
        .forEach(streams()::notice);
    streams()
        .out()
        .print(
            switch (format) {
              case TEXT -> findings.text();
              case JSON -> findings.json();
              case SARIF -> Sarif.of(findings.listed(), Main.version());
            });
    List<UnknownHead> undeclared =
        batch.analyses().stream()
            .flatMap(it -> UnknownHead.needingShapes(it.scope()).stream())
            .toList();
    streams().err().print(UnknownHeads.text(undeclared));
    return findings.listed().stream().anyMatch(Finding::fails) ? Main.FOUND : Main.DONE;
  }

  private static List<Finding> falseEquations(Batch batch, Analysis analysis) {
    List<Finding> findings = new ArrayList<>();
    for (Document file : batch.snapshot().ruleFiles(analysis)) {
      // One that --rules names keeps the path that it was given by.
      Input given = batch.inputs().get(file.path());
      Path shown = given == null ? file.path() : given.path();
      for (FalseEquation equation : analysis.falseEquations(file)) {
        ShownPlace place = ShownPlace.of(shown, file.text(), file.lines(), equation.span());
        findings.add(Finding.falseEquation(equation.message(), place));
      }
    }
    return findings;
  }

  /** Everything there is to report, each kind with its best first. */
  private List<Finding> check(Batch batch, Analysis analysis, Progress progress) {
    Program whole = analysis.program();
    int size = Sizes.of(whole, Measure.ATOMS);
    Places places = new Places(batch, analysis);
    List<Finding> findings = new ArrayList<>();
    for (Source source : analysis.inScope()) {
      List<Problem> problems = new ArrayList<>(Diagnostics.of(whole, source.path()));
      problems.removeAll(Diagnostics.unreadable(whole, source.path()));
      for (Problem problem : problems) {
        Location call = new Location(source.path(), problem.span());
        findings.add(Finding.argumentCount(problem.message(), places.of(call)));
      }
    }
    findings.addAll(falseEquations(batch, analysis));
    for (Extraction extraction :
        analysis.repeatedCode(
            minSavings.least(analysis),
            progress.part(0, SEARCHED).atSize(size),
            Cancellation.NEVER)) {
      Finding finding = Finding.repeatedCode(extraction, places.of(extraction.copies()));
      findings.add(extraction.saving() < minSavings.of(analysis) ? finding.asNote() : finding);
    }
    progress.report(SEARCHED, size);
    for (SimilarCode similar :
        analysis.similarCode(minSavings.least(analysis), Cancellation.NEVER)) {
      findings.add(Finding.similarCode(similar, places.of(similar.sites())));
    }
    return findings;
  }

  /** The baseline goes first, so that old findings cannot crowd out a new one. */
  private Findings choose(List<List<Finding>> byAnalysis, Baseline known) {
    // Projects that share a file of equations each find what is false in it.
    Set<Finding> fresh =
        new HashSet<>(
            known.newAmong(byAnalysis.stream().flatMap(List::stream).distinct().toList()));
    List<Finding> listed = new ArrayList<>();
    List<Finding> unlisted = new ArrayList<>();
    for (List<Finding> findings : byAnalysis) {
      int repeats = 0;
      for (Finding finding : findings) {
        if (!fresh.remove(finding)) {
          continue;
        }
        boolean shown =
            finding.fails() && (finding.check() != Check.REPEATED_CODE || ++repeats <= BEST_LISTED);
        (all || shown ? listed : unlisted).add(finding);
      }
    }
    return new Findings(listed, unlisted);
  }
}
