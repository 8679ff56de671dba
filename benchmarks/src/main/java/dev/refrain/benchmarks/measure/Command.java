package dev.refrain.benchmarks.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A process that ran to a good end: the file with its output, its time and its peak memory. */
public record Command(Path output, double seconds, long megabytes) {
  /** Keeps the output in a new folder under the scratch. A failure is an {@link IOException}. */
  public static Command run(List<String> words, Path scratch)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(scratch, "run");
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile());
    long start = System.nanoTime();
    Process process = builder.start();
    long megabytes = Memory.peakUntilExit(process);
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      throw new IOException(
          String.join(" ", words) + " failed: " + Files.readString(folder.resolve("err")).strip());
    }
    return new Command(folder.resolve("out"), seconds, megabytes);
  }
}
