package dev.refrain.benchmarks.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;

/**
 * A project of any number of thousands of drawings. Each further thousand is the first with a third
 * of the distinct numbers replaced by new ones, so nearly no program is a copy of another.
 */
public final class VariedDrawings {
  public static final Pattern NUMBER = Pattern.compile("(?<= )-?[0-9.]+(?=[ )])");

  private VariedDrawings() {}

  /** Writes the files into a folder, and lists them, those of the first thousand first. */
  public static List<Path> write(Corpora corpora, int thousands, int perFile, Path folder)
      throws IOException {
    List<Path> files = new ArrayList<>();
    for (int copy = 0; copy < thousands; copy++) {
      for (String corpus : Corpora.DRAWINGS) {
        String text = Files.readString(corpora.drawings(corpus));
        List<String> lines = (copy == 0 ? text : vary(text, new Random(copy))).lines().toList();
        for (int from = 0; from < lines.size(); from += perFile) {
          Path file = folder.resolve(corpus + "-" + copy + "-" + from + ".rfn");
          files.add(Files.write(file, lines.subList(from, Math.min(lines.size(), from + perFile))));
        }
      }
    }
    return files;
  }

  private static String vary(String text, Random random) {
    Map<String, String> replacements = new HashMap<>();
    return NUMBER
        .matcher(text)
        .replaceAll(
            number ->
                replacements.computeIfAbsent(
                    number.group(),
                    old ->
                        random.nextInt(3) == 0
                            ? random.nextInt(20) + "." + random.nextInt(1000)
                            : old));
  }
}
