package dev.refrain.cli;

import dev.refrain.equations.Proposal;
import dev.refrain.project.RealPaths;
import dev.refrain.project.TextFile;
import dev.refrain.project.Transaction;
import dev.refrain.report.Phrasing;
import dev.refrain.report.ProposalText;
import dev.refrain.term.Cancellation;
import dev.refrain.text.InputException;
import dev.refrain.workspace.Batch;
import dev.refrain.workspace.BatchLoader;
import dev.refrain.workspace.ProposedEquations;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "equations",
    description = {
      "Propose equations that hold and help to compress the code.",
      "They are printed as a .rewrites file, and take effect once that is saved in the project."
    })
final class EquationsCommand extends FilesCommand {
  @Option(
      names = "--operators",
      paramLabel = "A,B",
      split = ",",
      hideParamSyntax = true,
      description = "Operators that the language has, though the code does not use them.")
  List<String> operators = new ArrayList<>();

  @Option(names = "--out", paramLabel = "FILE", description = "Write the equations to FILE.")
  @Nullable Path out;

  @ArgGroup RuleOptions rules = new RuleOptions();

  @Mixin KeepGoing keepGoing = new KeepGoing();

  @Override
  public Integer call() {
    Batch batch = keepGoing.load(new BatchLoader(paths).rules(rules.chosen()), streams());
    if (out != null) {
      requireReplaceable(out, batch);
    }
    List<Proposal> proposals;
    try (ProgressLine line = new ProgressLine(streams(), "Trying equations", 1)) {
      proposals =
          ProposedEquations.of(
              batch.snapshot(),
              batch.analyses(),
              operators.stream().map(String::strip).filter(it -> !it.isEmpty()).toList(),
              line.part(0),
              Cancellation.NEVER);
    }
    String text = ProposalText.of(proposals);
    if (out == null) {
      streams().out().print(text);
    } else {
      Transaction transaction = new Transaction();
      transaction.put(TextFile.utf8(out, text), null);
      transaction.commit();
      int count = proposals.stream().mapToInt(it -> it.equations().size()).sum();
      streams().out().print("Wrote " + Phrasing.count(count, "equation") + " to " + out + ".\n");
    }
    return Main.DONE;
  }

  /** An earlier proposal is replaced like any other output, unless it is in effect by now. */
  private void requireReplaceable(Path file, Batch batch) {
    String text = Files.isRegularFile(file) ? TextFile.read(file).text() : "";
    boolean isRead =
        batch.snapshot().documents().stream()
            .anyMatch(it -> RealPaths.of(it.path()).equals(RealPaths.of(file)));
    require(
        batch.snapshot().endings().stream().noneMatch(file.toString()::endsWith),
        "--out names the .rewrites file to write, not a source file");
    if (!text.isBlank() && (!text.startsWith(ProposalText.HEADING) || isRead)) {
      throw new InputException(
          file + ": --out would overwrite this file; name another, or delete it first");
    }
  }
}
