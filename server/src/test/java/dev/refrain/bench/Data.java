package dev.refrain.bench;

import com.google.gson.JsonObject;
import dev.refrain.Folder;
import dev.refrain.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs Refrain as a process on the public corpora, and has an independent judge verify each result.
 *
 * @param root a folder with {@code corpora/} and {@code tools/score}
 * @param command how Refrain is started
 */
record Data(Path root, Folder scratch, List<String> command) {
  /** A verified result, with the time and the peak memory of the whole process. */
  record Run(int sizeBefore, int sizeAfter, double seconds, long megabytes) {
    double ratio() {
      return (double) sizeBefore / sizeAfter;
    }
  }

  Path corpus(String name) {
    return root.resolve("corpora").resolve(name);
  }

  Data pinnedToOneCore() {
    List<String> pinned = new ArrayList<>(List.of("taskset", "--cpu-list", "0"));
    pinned.addAll(command);
    return new Data(root, scratch, pinned);
  }

  /** The options are further arguments of {@code learn}, with spaces between them. */
  Run learn(Path input, @Nullable Path rules, String cost, String options)
      throws IOException, InterruptedException {
    Path out = Files.createTempDirectory(scratch.root(), "run");
    boolean research = input.toString().endsWith(".json");
    List<String> shared = new ArrayList<>(List.of("--cost", cost));
    shared.addAll(rules == null ? List.of() : List.of("--rules", rules.toString()));
    List<String> learn = new ArrayList<>(command);
    learn.addAll(List.of("learn", input.toString(), "--json"));
    learn.addAll(research ? List.of() : List.of("--out", out.resolve("files").toString()));
    learn.addAll(shared);
    learn.addAll(List.of(options.split(" ")));
    Path report = out.resolve("report.json");

    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(learn)
            .redirectOutput(report.toFile())
            .redirectError(out.resolve("err").toFile())
            .start();
    long megabytes = Memory.peakUntilExit(process);
    double seconds = (System.nanoTime() - start) / 1e9;
    Outcome learned =
        new Outcome(
            process.exitValue(), Files.readString(report), Files.readString(out.resolve("err")));
    learned.done();

    Path files = out.resolve("files");
    Path result =
        research ? report : Files.isDirectory(input) ? files : files.resolve(input.getFileName());
    JsonObject verdict = judge(input, result, shared);
    for (String key : List.of("sizeBefore", "sizeAfter")) {
      if (!verdict.get(key).equals(learned.json().get(key))) {
        throw new AssertionError(
            learn
                + " reports "
                + key
                + " "
                + learned.json().get(key)
                + ", but the judge "
                + verdict);
      }
    }
    return new Run(
        verdict.get("sizeBefore").getAsInt(),
        verdict.get("sizeAfter").getAsInt(),
        seconds,
        megabytes);
  }

  /** The judge inlines the result, fails if any program changed, and counts the sizes. */
  JsonObject judge(Path input, Path result, List<String> options)
      throws IOException, InterruptedException {
    List<String> score =
        new ArrayList<>(
            List.of(
                "python3",
                root.resolve("tools/score").toString(),
                input.toString(),
                result.toString()));
    score.addAll(options);
    Outcome verdict = Outcome.of(scratch.root(), "", score.toArray(String[]::new));
    verdict.done();
    return verdict.json();
  }
}
