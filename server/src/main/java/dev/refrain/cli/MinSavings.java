package dev.refrain.cli;

import dev.refrain.workspace.Analysis;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The threshold of a finding. */
final class MinSavings {
  @Option(
      names = "--min-savings",
      paramLabel = "N",
      description =
          "Take only what saves at least N nodes (default: minSavings in refrain.json, or 10).")
  @Nullable Integer chosen;

  /** What is listed at all. */
  int least(Analysis analysis) {
    return Objects.requireNonNullElse(chosen, analysis.leastSaving());
  }

  /** What is worth a warning. */
  int of(Analysis analysis) {
    return Objects.requireNonNullElse(chosen, analysis.settings().minSavings());
  }
}
