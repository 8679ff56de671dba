package dev.refrain.program;

import dev.refrain.dialect.Source;
import dev.refrain.syntax.Form;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
      if (!now.path().equals(before.path())) {
        return;
      }
      if (!now.equals(before)) {
        Set<String> come = wordsOfOwnForms(now, before);
        Set<String> gone = wordsOfOwnForms(before, now);
        unchanged.removeIf(
            word ->
                come.contains(word) != gone.contains(word) && has(now, word) != has(before, word));
      }
    }
    unchanged.forEach(word -> asked.put(word, earlier.filesWith(word)));
  }

  /**
   * Those that a file hides or has in forms that its other version lacks. Most forms are shared.
   */
  private static Set<String> wordsOfOwnForms(Source file, Source other) {
    Set<Form> shared = new HashSet<>();
    other.tree().forms().forEach(placed -> shared.add(placed.form()));
    Set<String> words = new HashSet<>(file.tree().hiddenNames());
    for (PlacedForm placed : file.tree().forms()) {
      Node datum = placed.form().datum();
      if (datum != null && !shared.contains(placed.form())) {
        datum.forEach(node -> words.add(node.text()));
      }
    }
    return words;
  }

  List<Path> filesWith(String word) {
    return asked.computeIfAbsent(
        word, unasked -> sources.stream().filter(it -> has(it, word)).map(Source::path).toList());
  }

  private static boolean has(Source file, String word) {
    return file.words().containsKey(word);
  }
}
