package dev.refrain.cli;

import dev.refrain.project.RealPaths;
import dev.refrain.project.Transaction;
import dev.refrain.report.Phrasing;
import dev.refrain.text.InputException;
import dev.refrain.workspace.Input;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where rewritten files go. At most one of the options is given. */
final class Destination {
  @Option(names = "--diff", description = "Print the changes as a unified diff.")
  boolean diff;

  @Option(names = "--write", description = "Rewrite the files in place, all or none.")
  boolean write;

  @Option(names = "--out", paramLabel = "DIR", description = "Write all the files into DIR.")
  @Nullable Path out;

  boolean isChosen() {
    return diff || write || out != null;
  }

  /** Whether the input itself is rewritten, now or by applying the diff. */
  boolean replaces(Input input) {
    return out == null
        ? diff || write
        : RealPaths.of(out.resolve(input.name())).equals(RealPaths.of(input.path()));
  }

  /** Does the writes that were asked for, together with any that the transaction has. */
  void write(List<Rewrite> rewrites, Transaction transaction) {
    if (out != null) {
      writeInto(out, rewrites, transaction);
    } else if (write) {
      rewrites.forEach(rewrite -> rewrite.writeInPlace(transaction));
    }
    transaction.commit();
  }

  private void writeInto(Path folder, List<Rewrite> rewrites, Transaction transaction) {
    Set<Path> inputs =
        rewrites.stream().map(it -> RealPaths.of(it.input().path())).collect(Collectors.toSet());
    for (Rewrite rewrite : rewrites) {
      Input input = rewrite.input();
      Path target = folder.resolve(input.name());
      if (replaces(input)) {
        rewrite.writeInPlace(transaction);
      } else if (inputs.contains(RealPaths.of(target))) {
        throw new InputException(target + ": this input would be overwritten by " + input.path());
      } else {
        rewrite.writeTo(target, transaction);
      }
    }
  }

  /** A line that says what was written, or how to write it. */
  String outcome(List<Rewrite> rewrites) {
    int changed = (int) rewrites.stream().filter(Rewrite::changes).count();
    if (out != null) {
      return "Wrote " + Phrasing.count(rewrites.size(), "file") + " to " + out + ".\n";
    }
    if (write) {
      return "Wrote " + Phrasing.count(changed, "file") + ".\n";
    }
    return changed == 0 || diff
        ? ""
        : "Nothing was changed: --diff shows the edits to "
            + Phrasing.count(changed, "file")
            + ", --write makes them.\n";
  }

  static void printDiff(List<Rewrite> rewrites, Streams streams) {
    List<byte[]> diffs = rewrites.stream().map(Rewrite::diffBytes).toList();
    diffs.forEach(streams.out()::writeBytes);
    for (Rewrite rewrite : rewrites) {
      if (rewrite.changes() && rewrite.input().file().encoding().isWide()) {
        streams.notice(
            rewrite.input().path() + " is not in an encoding that patch reads; use --write");
      } else if (rewrite.changes() && rewrite.isBeyondLink()) {
        streams.notice(
            rewrite.input().path() + " is behind a link that patch will not follow; use --write");
      }
    }
  }
}
