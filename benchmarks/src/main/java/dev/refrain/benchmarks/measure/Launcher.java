package dev.refrain.benchmarks.measure;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.refrain.benchmarks.judge.Judge;
import dev.refrain.benchmarks.judge.Rejected;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs one build of Refrain as a process, and has the judge verify each result.
 *
 * @param name what the tables call it
 */
public record Launcher(String name, List<String> command, Path scratch) {
  /** A verified result, with the report, the time and the peak memory of the whole process. */
  public record Run(
      int sizeBefore, int sizeAfter, Path report, Path result, double seconds, long megabytes) {
    public double ratio() {
      return (double) sizeBefore / sizeAfter;
    }
  }

  public static final List<String> ON_ONE_CORE = List.of("taskset", "--cpu-list", "0");

  public Launcher pinnedToOneCore() {
    return new Launcher(
        name, Stream.concat(ON_ONE_CORE.stream(), command.stream()).toList(), scratch);
  }

  /** The options are further arguments of {@code learn}, with spaces between them. */
  public Run learn(Path input, @Nullable Path rules, Judge.Cost cost, String options)
      throws IOException, InterruptedException {
    return judged("learn", input, rules, cost, List.of(options.split(" ")));
  }

  /** Rewrites a corpus in JSON with the library in an earlier run's report. */
  public Run rewrite(Path input, Path library) throws IOException, InterruptedException {
    return judged(
        "rewrite", input, null, Judge.Cost.ATOMS, List.of("--library", library.toString()));
  }

  private Run judged(
      String verb, Path input, @Nullable Path rules, Judge.Cost cost, List<String> options)
      throws IOException, InterruptedException {
    Path files = Files.createTempDirectory(scratch, "result").resolve("files");
    boolean research = input.toString().endsWith(".json");
    List<String> words = new ArrayList<>(command);
    words.addAll(List.of(verb, input.toString(), "--json"));
    words.addAll(List.of("--cost", cost.name().toLowerCase(Locale.ROOT)));
    words.addAll(research ? List.of() : List.of("--out", files.toString()));
    words.addAll(rules == null ? List.of() : List.of("--rules", rules.toString()));
    words.addAll(options);
    Command done = Command.run(words, scratch);

    Path written = Files.isDirectory(input) ? files : files.resolve(input.getFileName());
    Path result = research ? done.output() : written;
    Judge.Sizes sizes = Judge.of(input, result, cost, rules);
    JsonObject report = JsonParser.parseString(Files.readString(done.output())).getAsJsonObject();
    Judge.Sizes claimed =
        new Judge.Sizes(report.get("sizeBefore").getAsInt(), report.get("sizeAfter").getAsInt());
    if (!claimed.equals(sizes)) {
      throw new Rejected(String.join(" ", words) + " reports " + claimed + ", not " + sizes);
    }
    return new Run(
        sizes.before(), sizes.after(), done.output(), result, done.seconds(), done.megabytes());
  }
}
