package dev.refrain.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * GitHub's name for a line, by which it follows an alert from commit to commit: a hash of the next
 * hundred characters but blanks, and the count of lines so far that have this hash. Its upload
 * action works the name out too, and warns if a log has another.
 */
final class LineHashes {
  private static final int WINDOW = 100;
  private static final int BASE = 37;
  private static final String END = Character.MAX_VALUE + "\0".repeat(WINDOW);

  private LineHashes() {}

  /** The name of each line of a file. */
  static List<String> of(String text) {
    String dense = text.replaceAll("\r\n?", "\n").replaceAll("[ \t]+", "") + END;
    Map<Long, Integer> counts = new HashMap<>();
    List<String> names = new ArrayList<>();
    int start = 0;
    do {
      long hash = 0;
      for (int i = start; i < start + WINDOW; i++) {
        hash = hash * BASE + dense.charAt(i);
      }
      names.add(Long.toHexString(hash) + ":" + counts.merge(hash, 1, Integer::sum));
      start = dense.indexOf('\n', start) + 1;
    } while (start > 0);
    return names;
  }
}
