package dev.refrain.corpus;

import dev.refrain.term.Term;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A research corpus: Stitch's JSON, DreamCoder's JSON, or babble's {@code .bab}.
 *
 * @param tasks for each task, its equivalent programs; most formats have one a task
 * @param spellings how the corpus first writes each number, and {@code lambda}, by canonical
 *     spelling
 */
public record Corpus(List<List<Term>> tasks, Map<String, String> spellings) {
  public static boolean isCorpus(Path path) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".json") || name.endsWith(".bab");
  }

  /** Reads a corpus, or throws an {@link dev.refrain.text.InputException} that names the place. */
  public static Corpus read(String fileName, String text) {
    CorpusReader reader = new CorpusReader(fileName, text);
    return fileName.toLowerCase(Locale.ROOT).endsWith(".bab")
        ? reader.readBab()
        : reader.readJson();
  }
}
