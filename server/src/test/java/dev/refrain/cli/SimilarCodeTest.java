package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.refrain.testing.BlockedCopies;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Copies that cannot be rewritten are told of, and never fail a check. */
class SimilarCodeTest extends Cli {
  @BeforeEach
  void writeCopiesInAnUnknownMacro() throws IOException {
    folder.write("a.scm", BlockedCopies.TEXT);
  }

  @Test
  void areNotesThatOnlyAllLists() {
    assertThat(refrain("check", root).done())
        .isEqualTo("No findings.\n1 more with --all: 1 similar-code.\n");
    assertThat(refrain("check", root, "--all").done())
        .contains("a.scm:3:3", ": note: similar code (2 sites): ", "'with-ledger'", "also at");
    assertThat(refrain("check", root, "--all", "--format", "sarif").done())
        .contains("\"ruleId\": \"similar-code\",\n          \"level\": \"note\"");

    JsonObject finding =
        refrain("check", root, "--all", "--format", "json")
            .json()
            .getAsJsonArray("findings")
            .get(0)
            .getAsJsonObject();
    assertThat(finding.get("level").getAsString()).isEqualTo("note");
    assertThat(finding.get("reason").getAsString()).contains("with-ledger", "forms");
    assertThat(finding.getAsJsonArray("sites")).hasSize(2);
  }

  @Test
  void aCommentOrABaselineSilencesThem() throws IOException {
    Path baseline = folder.write("old.json", refrain("check", root, "--format", "json").done());
    assertThat(refrain("check", root, "--all", "--baseline", baseline).done())
        .isEqualTo("No findings.\n");

    folder.write(
        "a.scm", BlockedCopies.TEXT.replace("(define (pay", "; refrain: ignore\n(define (pay"));
    assertThat(refrain("check", root, "--all").done()).isEqualTo("No findings.\n");
  }

  @Test
  void thoseInFilesThatWereNotGivenAreNotReported() throws IOException {
    folder.write("refrain.json", "{}");

    assertThat(refrain("check", folder.write("b.scm", "(display 1)"), "--all").done())
        .isEqualTo("No findings.\n");
  }

  @Test
  void learnEndsByNamingTheHeadUntilItIsDeclared() throws IOException {
    assertThat(refrain("learn", root).done().lines().toList())
        .last()
        .asString()
        .contains("nodes: 'with-ledger'");
    assertThat(refrain("learn", root, "--json").err()).contains("'with-ledger'");

    folder.write("refrain.json", "{\"forms\": {\"with-ledger\": {\"like\": \"let\"}}}");
    assertThat(refrain("learn", root).done())
        .contains("Learned 1 function")
        .doesNotContain("unknown");
  }
}
