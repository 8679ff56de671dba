package dev.refrain.cli;

import dev.refrain.text.InputException;
import dev.refrain.workspace.Batch;
import dev.refrain.workspace.BatchLoader;
import picocli.CommandLine.Option;

/** The choice between stopping at a file with an error and leaving it out. */
final class KeepGoing {
  @Option(
      names = "--keep-going",
      description = "Name each file that has an error on stderr, and leave it out.")
  boolean chosen;

  /** Stops at the first error in what was loaded, or reports them all. */
  Batch load(BatchLoader loader, Streams streams) {
    Batch batch;
    try (ProgressLine unused = ProgressLine.unmeasured(streams, "Reading")) {
      batch = loader.load();
    }
    for (Batch.LeftOut error : batch.errors()) {
      if (!chosen) {
        throw new InputException(error.message() + " (--keep-going leaves it out)");
      }
      streams.tell(error.message() + " (left out)");
    }
    batch.snapshot().notices().forEach(streams::notice);
    return batch;
  }
}
