package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.refrain.Outcome;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CheckCommandTest extends Cli {
  @BeforeEach
  void writeThreeSites() throws IOException {
    folder.write("a b.rfn", "(x)\n\"😀\" " + site(5) + site(6));
    folder.write("c.rfn", site(7));
  }

  @Test
  void reportsEachSiteAndFails() {
    Outcome outcome = refrain("check", root);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out().replace(root + "/", ""))
        .startsWith("a b.rfn:2:6: warning: repeated code")
        .contains("(3 sites, saves 18 nodes)", "also at a b.rfn:3:1", "also at c.rfn:1:1")
        .endsWith("1 finding.\n");
  }

  @Test
  void onATerminalTheBarMovesWhileCopiesAreSought() throws IOException {
    folder.write("d.scm", "(define (f x) (+ (* x x) (g (h x) 1)))\n".repeat(40));
    assertThat(run(/* terminal= */ true, "check", root.resolve("d.scm")).err())
        .containsPattern(" [1-8]\\d%")
        .endsWith(" \r");
  }

  @Test
  void theThresholdComesFromTheFlagOrTheSettings() throws IOException {
    folder.write("refrain.json", "{\"minSavings\": 19}");
    assertThat(refrain("check", root).done()).isEqualTo("No findings.\n");
    assertThat(refrain("check", root, "--min-savings", 18).status()).isEqualTo(1);
  }

  @Test
  void aCommentSilencesTheFinding() throws IOException {
    folder.write("c.rfn", "; refrain: ignore\n" + site(7));
    assertThat(refrain("check", root, "--format", "json").done()).contains("\"findings\": []");
  }

  @Test
  void reportsAWrongArgumentCountAgainstTheLibrary() throws IOException {
    folder.write("library.rfn", "(define (f x) x)");
    Outcome outcome = refrain("check", folder.write("c.rfn", "(f 1 2)"), "--format", "json");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).contains("argument-count", "'f' takes 1 argument, not 2");
  }

  @Test
  void printsSarif() {
    JsonObject log = refrain("check", root, "--format", "sarif").json();
    assertThat(log.get("version").getAsString()).isEqualTo("2.1.0");
    JsonObject result = first(first(log, "runs"), "results");
    assertThat(result.get("ruleId").getAsString()).isEqualTo("repeated-code");
    assertThat(result.getAsJsonArray("relatedLocations")).hasSize(2);
    assertThat(first(result, "locations").get("physicalLocation"))
        .isEqualTo(
            JsonParser.parseString(
                """
                {"artifactLocation": {"uri": "%sa%%20b.rfn"},
                 "region": {"startLine": 2, "startColumn": 6, "endLine": 2, "endColumn": 76}}
                """
                    .formatted(root.toUri())));
  }

  private static JsonObject first(JsonObject parent, String array) {
    return parent.getAsJsonArray(array).get(0).getAsJsonObject();
  }
}
