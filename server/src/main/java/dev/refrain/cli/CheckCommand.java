package dev.refrain.cli;

import dev.refrain.dialect.Source;
import dev.refrain.evaluation.FalseEquation;
import dev.refrain.program.Diagnostics;
import dev.refrain.program.Program;
import dev.refrain.program.Silence;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.Suggestions;
import dev.refrain.report.Finding;
import dev.refrain.report.Findings;
import dev.refrain.report.Place;
import dev.refrain.report.Sarif;
import dev.refrain.term.Cancellation;
import dev.refrain.text.Location;
import dev.refrain.text.Problem;
import dev.refrain.workspace.Analysis;
import dev.refrain.workspace.Batch;
import dev.refrain.workspace.BatchLoader;
import dev.refrain.workspace.Document;
import dev.refrain.workspace.Input;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description = {
      "Report repeated code, false equations and wrong argument counts, for CI.",
      "Exits with 1 if there is a finding. The comment '; refrain: ignore', on or above a site, silences a finding of repeated code."
    })
final class CheckCommand extends FilesCommand {
  enum Format {
    TEXT,
    JSON,
    SARIF
  }

  private record Checked(List<Finding> findings, List<String> notices) {}

  @Option(
      names = "--min-savings",
      paramLabel = "N",
      description =
          "Report what saves at least N nodes (default: minSavings in refrain.json, or 10).")
  @Nullable Integer minSavings;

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
    requireRange("--min-savings", minSavings, Integer.MAX_VALUE);
    Batch batch = keepGoing.load(new BatchLoader(paths).rules(rules.chosen()), streams());
    List<Checked> checked =
        Parallel.map(
            streams(),
            "Checking",
            batch.analyses(),
            (analysis, progress) -> check(batch, analysis));
    List<Finding> findings =
        checked.stream().flatMap(one -> one.findings.stream()).distinct().toList();
    String report =
        switch (format) {
          case TEXT -> Findings.text(findings);
          case JSON -> Findings.json(findings);
          case SARIF -> Sarif.of(findings, Main.version());
        };
    checked.stream().flatMap(one -> one.notices.stream()).distinct().forEach(streams()::notice);
    streams().out().print(report);
    return findings.isEmpty() ? Main.DONE : Main.FOUND;
  }

  private static List<Finding> falseEquations(Batch batch, Analysis analysis) {
    List<Finding> findings = new ArrayList<>();
    for (Document file : batch.snapshot().ruleFiles(analysis)) {
      // One that --rules names keeps the path that it was given by.
      Input given = batch.inputs().get(file.path());
      Path shown = given == null ? file.path() : given.path();
      for (FalseEquation equation : FalseEquation.findIn(file.text(), analysis.program())) {
        Place place = Place.of(shown, file.lines(), equation.span());
        findings.add(Finding.falseEquation(equation.message(), place));
      }
    }
    return findings;
  }

  private Checked check(Batch batch, Analysis analysis) {
    Program program = analysis.scope();
    Program whole = analysis.program();
    Places places = new Places(batch, analysis);
    List<Finding> findings = new ArrayList<>();
    for (Source source : analysis.inScope()) {
      if (source.tree().isReadOnly()) {
        continue;
      }
      List<Problem> problems = new ArrayList<>(Diagnostics.of(whole, source.path()));
      problems.removeAll(Diagnostics.unreadable(whole, source.path()));
      for (Problem problem : problems) {
        Location call = new Location(source.path(), problem.span());
        findings.add(Finding.argumentCount(problem.message(), places.of(call)));
      }
    }
    findings.addAll(falseEquations(batch, analysis));

    Suggestions suggestions = analysis.suggestions();
    int least = Objects.requireNonNullElse(minSavings, analysis.settings().minSavings());
    for (Extraction extraction :
        suggestions.best(
            least, found -> !Silence.covers(program, found.locations()), Cancellation.NEVER)) {
      findings.add(
          Finding.repeatedCode(
              extraction, extraction.locations().stream().map(places::of).toList()));
    }
    return new Checked(findings, suggestions.notices());
  }
}
