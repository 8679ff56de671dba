package dev.refrain.corpus;

import dev.refrain.term.Term;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * A research corpus: Stitch's JSON, DreamCoder's JSON, or babble's {@code .bab}.
 *
 * @param tasks for each task, its equivalent programs; most formats have one a task
 * @param binder how the corpus first spells {@code lambda}; empty if it has none
 * @param tagged whether some variable has a tag
 * @param numbersByValue whether {@code 1} and {@code 1.0} are one primitive, as they are to babble
 */
public record Corpus(
    List<List<Term>> tasks, String binder, boolean tagged, boolean numbersByValue) {
  public static boolean isCorpus(Path path) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".json") || name.endsWith(".bab");
  }

  /** Reads a corpus, or throws an {@link dev.refrain.text.InputException} that names the place. */
  public static Corpus read(String fileName, String text) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(".bab")
        ? CorpusReader.bab(fileName, text)
        : CorpusReader.json(fileName, text);
  }
}
