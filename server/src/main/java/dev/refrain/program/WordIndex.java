package dev.refrain.program;

import dev.refrain.dialect.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The files in which a word is written. A later version looks again only in the edited files. */
final class WordIndex {
  /** Past this many, the words are mostly those of names that were typed and deleted. */
  private static final int MAX_WORDS_KEPT = 10_000;

  private final List<Source> sources;
  private final Map<String, List<Path>> asked = new ConcurrentHashMap<>();

  WordIndex(List<Source> sources, @Nullable WordIndex earlier) {
    this.sources = sources;
    if (earlier != null
        && earlier.asked.size() < MAX_WORDS_KEPT
        && earlier.sources.size() == sources.size()) {
      takeOver(earlier);
    }
  }

  private void takeOver(WordIndex earlier) {
    List<String> unchanged = new ArrayList<>(earlier.asked.keySet());
    for (int i = 0; i < sources.size() && !unchanged.isEmpty(); i++) {
      Source now = sources.get(i);
      Source before = earlier.sources.get(i);
      if (!now.equals(before)) {
        unchanged.removeIf(
            word -> !now.path().equals(before.path()) || has(now, word) != has(before, word));
      }
    }
    unchanged.forEach(word -> asked.put(word, earlier.filesWith(word)));
  }

  List<Path> filesWith(String word) {
    return asked.computeIfAbsent(
        word, unasked -> sources.stream().filter(it -> has(it, word)).map(Source::path).toList());
  }

  private static boolean has(Source file, String word) {
    return file.words().containsKey(word);
  }
}
