package dev.refrain.benchmarks.judge;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The entrance to this package. */
public final class Judge {
  /** How a size is counted. */
  public enum Cost {
    /** Every word but {@code define}. */
    ATOMS,
    /** The same, 1 for the corpus, and 1 for each argument: in source files, of a definition. */
    BABBLE
  }

  /** The sizes of an input and of a result that was accepted, its library included. */
  public record Sizes(int before, int after) {}

  private Judge() {}

  /**
   * Compares two {@code .rfn} files, two folders of them, or a corpus in JSON and the JSON that was
   * printed for it.
   *
   * @param rules a {@code .rewrites} file whose equations the result may rely on
   * @throws Rejected if a program changed
   */
  public static Sizes of(Path input, Path result, Cost cost, @Nullable Path rules)
      throws IOException {
    String equations = rules == null ? "" : Files.readString(rules);
    return input.toString().endsWith(".json")
        ? CurriedCorpus.judge(Files.readString(input), Files.readString(result), cost, equations)
        : SourceFiles.judge(input, result, cost, equations);
  }
}
