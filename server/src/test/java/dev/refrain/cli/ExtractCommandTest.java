package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.refrain.Outcome;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtractCommandTest extends Cli {
  private static final String PAIRS =
      """
      (join (left wide tall 1) (right thin short up down over under 2))
      (join (left wide tall 3) (right thin short up down over under 4))
      (join (left wide tall 5) (right thin short up down over under 6))
      """;

  @BeforeEach
  void writeTwoFindings() throws IOException {
    folder.write("a.rfn", site(5) + site(6) + PAIRS);
    folder.write("b.rfn", "(alone)\n" + site(7));
  }

  @Test
  void showsTheFindingOfCheckFromAnyOfItsSitesAndChangesNothing() {
    Map<String, String> before = folder.contents();
    JsonArray findings =
        refrain("check", root, "--format", "json").json().getAsJsonArray("findings");

    assertThat(findings).hasSize(2);
    for (JsonElement finding : findings) {
      for (JsonElement element : finding.getAsJsonObject().getAsJsonArray("sites")) {
        JsonObject site = element.getAsJsonObject();
        String place =
            site.get("file").getAsString() + ":" + site.get("line") + ":" + site.get("column");
        assertThat(refrain("extract", place, "--json").json().asMap())
            .containsAllEntriesOf(finding.getAsJsonObject().asMap());
      }
    }
    assertThat(refrain("extract", at("b.rfn:2:9")).done())
        .contains("(define (", "a.rfn:2:1", "3 sites saves 18 nodes", "Nothing was changed");
    assertThat(folder.contents()).isEqualTo(before);
  }

  @Test
  void writesOnlyThatOneUnderTheChosenNames() throws IOException {
    refrain("extract", at("a.rfn:1:1"), "--name", "card", "--parameters", "n", "--write").done();

    assertThat(folder.read("a.rfn")).isEqualTo("(card 5)\n(card 6)\n" + PAIRS);
    assertThat(folder.read("b.rfn")).isEqualTo("(alone)\n(card 7)\n");
    assertThat(folder.read("library.rfn")).contains("(define (card n)", "(label n)");
  }

  @Test
  void itsOwnParametersInAnotherOrderAreReordered() throws IOException {
    JsonArray own =
        refrain("extract", at("a.rfn:3:1"), "--json").json().getAsJsonArray("parameters");
    String reversed = own.get(1).getAsString() + "," + own.get(0).getAsString();

    assertThat(
            refrain(
                    "extract",
                    at("a.rfn:3:1"),
                    "--name",
                    "pair",
                    "--parameters",
                    reversed,
                    "--diff")
                .done())
        .contains("+(pair 2 1)\n");
  }

  @Test
  void takesTheProjectOrThePathsGivenAndLeavesOutABrokenFile() throws IOException {
    folder.write("refrain.json", "{}");
    folder.write("sub/c.rfn", site(8));
    folder.write("z.rfn", "(unfinished");

    Outcome project = refrain("extract", at("sub/c.rfn:1:1"));

    assertThat(project.done()).contains("4 sites");
    assertThat(project.err()).contains("z.rfn:1:1", "left out");
    assertThat(
            refrain("extract", at("a.rfn:1:1"), folder.path("a.rfn"), folder.path("b.rfn")).done())
        .contains("3 sites");
    assertThat(refusal("extract", at("z.rfn:1:1")))
        .isEqualTo("z.rfn:1:1: this '(' is never closed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.rfn                          | a place such as
          a.rfn:0:1                      | a place such as
          a.rfn:99:1                     | a.rfn:99:1: the file has no such place
          a.rfn:1:999                    | the file has no such place
          none.rfn:1:1                   | none.rfn: cannot be read
          b.rfn:1:1                      | b.rfn:1:1: 'check --all' reports no repeated code here
          a.rfn:1:1 --name (x            | '(x'
          a.rfn:1:1 --name 12            | '12'
          a.rfn:1:1 --name lambda        | 'lambda'
          a.rfn:1:1 --name alone         | 'alone'
          a.rfn:1:1 --parameters a,b     | has 1 parameter
          a.rfn:1:1 --parameters border  | 'border'
          a.rfn:3:1 --parameters same,same | 'same'
          """)
  void refusesWithTheCause(String command, String cause) {
    Object[] arguments = ("extract --write " + command).split(" ");
    arguments[2] = at(arguments[2].toString());

    assertThat(refusal(arguments)).contains(cause);
  }

  private String at(String place) {
    return root + "/" + place;
  }
}
