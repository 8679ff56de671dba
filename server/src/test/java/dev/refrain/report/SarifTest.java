package dev.refrain.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.refrain.text.LineIndex;
import dev.refrain.text.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SarifTest {
  @Test
  void everyRuleHasTheDescriptionsThatGitHubRequires() {
    JsonArray rules =
        run(List.of()).getAsJsonObject("tool").getAsJsonObject("driver").getAsJsonArray("rules");

    assertThat(rules).hasSize(Check.values().length);
    for (JsonElement rule : rules) {
      assertThat(rule.getAsJsonObject().keySet())
          .contains("shortDescription", "fullDescription", "help");
    }
  }

  @Test
  void theMessageLinksEachRelatedLocationAndCountsTheRest() {
    List<ShownPlace> places =
        IntStream.rangeClosed(1, 1_500).mapToObj(line -> place("a.rfn", line)).toList();

    JsonObject result = result("copies", places);

    assertThat(result.getAsJsonArray("relatedLocations"))
        .hasSize(99)
        .allMatch(it -> text(result).contains("](" + it.getAsJsonObject().get("id") + ")"));
    assertThat(text(result))
        .startsWith("copies. Also at [a.rfn:2](1), [a.rfn:3](2)")
        .endsWith("[a.rfn:100](99) and 1,400 more sites.");
  }

  @Test
  void namesCannotBecomeLinksOrPlaceholders() {
    JsonObject result = result("'[x](1)' {0}", List.of(place("a.rfn", 1), place("b].rfn", 2)));

    assertThat(text(result)).isEqualTo("'\\[x\\](1)' {{0}}. Also at [b\\].rfn:2](1).");
  }

  @Test
  void aFingerprintOutlivesEditsAboveItsLine() {
    String code = "(draw (circle 1)\n  (square 2))\n";

    JsonElement before = fingerprints(code, code);

    assertThat(before.getAsJsonObject().keySet()).contains("primaryLocationLineHash");
    assertThat(fingerprints("; new\r\n\r\n\t" + code.replace("\n", "\r\n"), "(draw"))
        .extracting(it -> it.getAsJsonObject().get("primaryLocationLineHash"))
        .isEqualTo(before.getAsJsonObject().get("primaryLocationLineHash"));
    assertThat(fingerprints(code.replace('2', '3'), "(draw")).isNotEqualTo(before);
  }

  @Test
  void linesAreNamedAsGitHubNamesThem() {
    assertThat(LineHashes.of("")).containsExactly("c129715d7a2bc9a3:1");
    assertThat(LineHashes.of(" a\nb\r\n\tc\r d")).startsWith("271789c17abda88f:1").hasSize(4);
    assertThat(LineHashes.of("(again)\n".repeat(30)).get(2)).endsWith(":3");
  }

  @Test
  void pathsStartAtTheTopOfTheRepository(@TempDir Path top) throws IOException {
    Files.createDirectory(top.resolve(".git"));

    JsonObject result = result("copies", List.of(place(top + "/src/a b.rfn", 1)));

    assertThat(result.toString()).contains("\"uri\":\"src/a%20b.rfn\"");
  }

  private static JsonElement fingerprints(String text, String site) {
    Span span = new Span(text.indexOf(site), text.length());
    ShownPlace place = ShownPlace.of(Path.of("a.rfn"), text, new LineIndex(text), span);
    return result("copies", List.of(place)).get("partialFingerprints");
  }

  private static ShownPlace place(String file, int line) {
    return new ShownPlace(
        Path.of(file), line, 1, line, 1, "\n".repeat(line), Span.at(line - 1), List.of());
  }

  private static JsonObject result(String message, List<ShownPlace> places) {
    Finding finding = new Finding(Check.SIMILAR_CODE, message, places, Map.of());
    return run(List.of(finding)).getAsJsonArray("results").get(0).getAsJsonObject();
  }

  private static JsonObject run(List<Finding> findings) {
    return JsonParser.parseString(Sarif.of(findings, "1"))
        .getAsJsonObject()
        .getAsJsonArray("runs")
        .get(0)
        .getAsJsonObject();
  }

  private static String text(JsonObject result) {
    return result.getAsJsonObject("message").get("text").getAsString();
  }
}
