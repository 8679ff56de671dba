package dev.refrain.cli;

import static java.util.stream.Collectors.joining;

import dev.refrain.dialect.Source;
import dev.refrain.program.Skip;
import dev.refrain.report.Phrasing;
import dev.refrain.workspace.Analysis;
import dev.refrain.workspace.Batch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Names the given files in which nothing can be suggested, so that silence is never misread. */
final class SkippedFiles {
  private SkippedFiles() {}

  /** A sentence for each reason. */
  static List<String> notices(Batch batch) {
    Map<String, List<Path>> byReason = new LinkedHashMap<>();
    for (Analysis analysis : batch.analyses()) {
      for (Source source : analysis.inScope()) {
        Skip.reason(analysis.scope(), source.path())
            .ifPresent(
                reason ->
                    byReason
                        .computeIfAbsent(reason, unseen -> new ArrayList<>())
                        .add(batch.shown(analysis, source.path())));
      }
    }
    return byReason.entrySet().stream()
        .map(
            it ->
                "Skipped "
                    + Phrasing.count(it.getValue().size(), "file")
                    + " ("
                    + it.getKey()
                    + "): "
                    + it.getValue().stream().sorted().map(Path::toString).collect(joining(", ")))
        .toList();
  }
}
