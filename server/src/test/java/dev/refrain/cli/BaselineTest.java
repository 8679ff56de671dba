package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.refrain.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a team needs to adopt {@code check} on old code. */
class BaselineTest extends Cli {
  private static final int FAMILIES = 15;

  @BeforeEach
  void writeManyFamilies() throws IOException {
    folder.write(
        "src/a.rfn",
        IntStream.range(0, FAMILIES)
            .mapToObj(n -> copy(n, 1) + copy(n, 2) + copy(n, 3))
            .collect(Collectors.joining()));
  }

  @Test
  void listsTheBestTwelveAndCountsTheRest() {
    assertThat(check().out()).endsWith("12 findings.\n3 more with --all: 3 repeated-code.\n");
    assertThat(check("--all").out()).endsWith("15 findings.\n");
    assertThat(check("--all", "--format", "json").json().keySet()).containsExactly("findings");
  }

  @Test
  void oldFindingsStayOutWhenTheirCodeMovesEvenThoseThatWereNotListed() throws IOException {
    Path baseline = record();
    folder.write(
        "src/a.rfn", "; Moved.\n(other)\n" + folder.read("src/a.rfn").replace(" (", "\n  ("));

    assertThat(check("--baseline", baseline).done()).isEqualTo("No findings.\n");
    assertThat(check("--baseline", baseline, "--all").done()).isEqualTo("No findings.\n");
  }

  @Test
  void aNewFamilyOrOneMoreCopyIsNew() throws IOException {
    Path baseline = record();
    folder.write("src/a.rfn", folder.read("src/a.rfn") + copy(3, 1));
    folder.write("src/b.rfn", copy(99, 1) + copy(99, 2) + copy(99, 3));

    Outcome outcome = check("--baseline", baseline);

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).contains("(f3 ", "(f99 ").endsWith("2 findings.\n");
  }

  @Test
  void anOldFindingMayChangeAnArgumentOrItsFile() throws IOException {
    Path baseline = record();
    folder.write("src/renamed.rfn", folder.read("src/a.rfn").replace(copy(4, 2), copy(4, 7)));
    Files.delete(folder.path("src/a.rfn"));

    check("--baseline", baseline).done();
  }

  @Test
  void eachOldErrorExcusesOne() throws IOException {
    folder.write("src/a.rfn", "(define (f x) x)\n(f 1 2)\n");
    Path baseline = record();
    folder.write("src/a.rfn", "\n(define (f x) x)\n(f 1 2)\n(f 1 2)\n");

    assertThat(check("--baseline", baseline).out())
        .contains("a.rfn:4:1: error")
        .endsWith("1 finding.\n");
  }

  @Test
  void takesAReportWithoutFingerprints() throws IOException {
    JsonObject report = check("--all", "--format", "json").json();
    report.getAsJsonArray("findings").forEach(it -> it.getAsJsonObject().remove("fingerprints"));

    check("--baseline", folder.write("old.json", report.toString())).done();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[]",
        "{}",
        "{\"findings\": [1]}",
        "{\"findings\": [{}]}",
        "{\"findings\": [",
        "12 findings."
      })
  void refusesAnyOtherFile(String text) throws IOException {
    assertThat(refusal("check", root, "--baseline", folder.write("old.json", text)))
        .startsWith("old.json: a baseline is the output of");
  }

  private static String copy(int family, int argument) {
    return "(f# (g# a# b# c#) (h# d# e# (i# j# k# %d)))\n"
        .replace("#", "" + family)
        .formatted(argument);
  }

  private Path record() throws IOException {
    return folder.write("baseline.json", check("--format", "json").out());
  }

  private Outcome check(Object... options) {
    return refrain(
        Stream.concat(Stream.of("check", folder.path("src")), Stream.of(options)).toArray());
  }
}
