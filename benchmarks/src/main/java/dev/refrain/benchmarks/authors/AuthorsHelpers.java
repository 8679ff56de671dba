package dev.refrain.benchmarks.authors;

import com.google.gson.Gson;
import dev.refrain.benchmarks.measure.Command;
import dev.refrain.benchmarks.measure.Launcher;
import dev.refrain.benchmarks.measure.Table;
import dev.refrain.text.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Inlines the helpers of real code bases, learns, and compares what comes back with the originals.
 */
public final class AuthorsHelpers {
  /** What {@code learn --json} prints. */
  private record Learned(List<Function> abstractions) {}

  /** What came of some code bases. */
  private static final class Tally {
    int staying;
    int inlined;
    final List<Recovery> back = new ArrayList<>();

    void add(InlinedCopy copy, List<Recovery> recovered) {
      staying += copy.staying();
      inlined += copy.helpers().size();
      back.addAll(recovered);
    }

    void print(String name) {
      Table.row(
          name,
          staying + inlined,
          inlined,
          back.size(),
          inlined == 0 ? "" : Math.round(100.0 * back.size() / inlined),
          mean(back, Recovery::nameScore),
          mean(back, Recovery::stemScore),
          mean(back, it -> it.hasSameArity() ? 1 : 0),
          mean(
              back.stream().filter(it -> !it.helper().parameters().isEmpty()).toList(),
              Recovery::parameterScore));
    }

    private static Object mean(List<Recovery> some, ToDoubleFunction<Recovery> score) {
      return some.isEmpty() ? "" : some.stream().mapToDouble(score).sum() / some.size();
    }
  }

  private static final Gson JSON = new Gson();

  private final Path data;
  private final Path kept;

  /**
   * @param data holds a folder for each language, and that one for each code base
   * @param kept takes the inlined copies, which a later run uses again, and what came back
   */
  public AuthorsHelpers(Path data, Path kept) {
    this.data = data;
    this.kept = kept;
  }

  /** Prints a table for each build. */
  public void measure(List<Launcher> builds) throws IOException, InterruptedException {
    for (Launcher build : builds) {
      Table.start(
          "The authors' helpers, learned again by " + build.name(),
          "code base",
          "helpers",
          "inlined",
          "came back",
          "%",
          "names, F1",
          "without prefixes",
          "same arity",
          "parameters, F1");
      Tally all = new Tally();
      for (Path language : folders(data)) {
        Tally ofLanguage = new Tally();
        for (Path codeBase : folders(language)) {
          String name = data.relativize(codeBase).toString();
          InlinedCopy copy = inlined(name);
          List<Recovery> back = learn(build, name, copy);
          Tally own = new Tally();
          Stream.of(own, ofLanguage, all).forEach(it -> it.add(copy, back));
          own.print(name);
        }
        ofLanguage.print(data.relativize(language) + ", all");
      }
      if (all.inlined == 0) {
        throw new IOException(data + " has no helper to inline in any folder LANGUAGE/NAME");
      }
      all.print("all");
    }
  }

  private InlinedCopy inlined(String name) throws IOException, InterruptedException {
    Path record = kept.resolve(name + ".helpers.json");
    if (!Files.exists(record)) {
      FutureTask<InlinedCopy> making =
          new FutureTask<>(() -> InlinedCopy.make(data.resolve(name), kept.resolve(name)));
      Limits.deepThread(making, "inlining").start();
      try {
        Files.writeString(record, JSON.toJson(making.get()));
      } catch (ExecutionException failure) {
        throw new IOException(name + " cannot be inlined: " + failure.getCause(), failure);
      }
    }
    return JSON.fromJson(Files.readString(record), InlinedCopy.class);
  }

  private List<Recovery> learn(Launcher build, String name, InlinedCopy copy)
      throws IOException, InterruptedException {
    if (copy.helpers().isEmpty()) {
      return List.of();
    }
    List<String> words = new ArrayList<>(build.command());
    words.addAll(List.of("learn", kept.resolve(name).toString(), "--json", "--keep-going"));
    words.addAll(List.of("--max-abstractions", "10000"));
    String report = Files.readString(Command.run(words, build.scratch()).output());
    List<Function> learned = new ArrayList<>(JSON.fromJson(report, Learned.class).abstractions());
    // A function that was there already has not come back, and Refrain did not name it.
    learned.removeIf(it -> copy.defined().contains(it.name()));
    List<Recovery> back = Recovery.among(copy.helpers(), learned);
    Files.writeString(kept.resolve(name + "." + build.name() + ".json"), JSON.toJson(back));
    return back;
  }

  private static List<Path> folders(Path parent) throws IOException {
    try (Stream<Path> children = Files.list(parent)) {
      return children
          .filter(it -> Files.isDirectory(it) && !it.getFileName().toString().startsWith("."))
          .sorted()
          .toList();
    }
  }
}
