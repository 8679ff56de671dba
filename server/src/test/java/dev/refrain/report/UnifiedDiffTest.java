package dev.refrain.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.Outcome;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnifiedDiffTest {
  private static final List<String> PIECES =
      List.of("a", "b", "\n", "\n", "\r\n", "\r", "é", "-- ");

  @Test
  void showsTheChangedLinesInContext() {
    assertThat(
            UnifiedDiff.hunks("1\n2\n3\n4\n5\n6", List.of(new TextEdit(new Span(8, 11), "5\nsix"))))
        .isEqualTo(
            """
            @@ -3,4 +3,4 @@
             3
             4
             5
            -6
            \\ No newline at end of file
            +six
            \\ No newline at end of file
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"git apply --whitespace=nowarn", "patch -p1 --binary --fuzz=0"})
  void randomEditsApply(String tool, @TempDir Path temporary) throws Exception {
    Folder folder = new Folder(temporary);
    Random random = new Random(1);
    StringBuilder diff = new StringBuilder();
    Map<String, String> expected = new HashMap<>();
    for (int i = 0; i < 600; i++) {
      String name = i + List.of("", " sub/a b", "\"\\").get(i % 3) + ".rfn";
      boolean isNew = i % 10 == 0;
      String text = isNew ? "" : text(random, i % 7 == 0 ? 3 : 80);
      List<TextEdit> edits = edits(random, text);
      String after = TextEdit.apply(text, edits);
      if (!after.equals(text)) {
        if (!isNew) {
          folder.write(name, text);
        }
        diff.append(UnifiedDiff.header(Path.of(name), isNew))
            .append(UnifiedDiff.hunks(text, edits));
        expected.put(name, after);
      }
    }
    assertThat(Outcome.of(temporary, diff.toString(), tool.split(" ")).done())
        .doesNotContain("offset");
    for (Map.Entry<String, String> file : expected.entrySet()) {
      assertThat(folder.read(file.getKey())).isEqualTo(file.getValue());
    }
  }

  private static List<TextEdit> edits(Random random, String text) {
    int[] cuts = random.ints(2 + 2 * random.nextInt(4), 0, text.length() + 1).sorted().toArray();
    List<TextEdit> edits = new ArrayList<>();
    for (int i = 0; i < cuts.length; i += 2) {
      edits.add(new TextEdit(new Span(cuts[i], cuts[i + 1]), text(random, 4)));
    }
    return edits;
  }

  private static String text(Random random, int longest) {
    StringBuilder text = new StringBuilder();
    random.ints(random.nextInt(longest), 0, PIECES.size()).forEach(i -> text.append(PIECES.get(i)));
    return text.toString();
  }
}
