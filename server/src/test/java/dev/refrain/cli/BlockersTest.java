package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.refrain.Outcome;
import dev.refrain.testing.BlockedCopies;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code check} and {@code learn} say of the code that they leave, and that they agree. */
class BlockersTest extends Cli {
  private static final String CODE =
      "(list (- (apply + (map abs xs)) (apply max xs)) (max %s (length (cdr xs))) (reverse (cddr xs)) (car xs))";

  /** Two functions, with the copied code in the place of each underscore. */
  private static String copies(String around) {
    return IntStream.of(1, 2)
        .mapToObj(
            i -> "(define (f" + i + " xs)\n  " + around.replace("_", CODE.formatted(i)) + ")\n")
        .collect(Collectors.joining());
  }

  private List<JsonObject> findings() {
    return refrain("check", root, "--all", "--format", "json")
        .json()
        .getAsJsonArray("findings")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private String only(String key) {
    List<JsonObject> findings = findings();
    assertThat(findings).hasSize(1);
    return findings.get(0).get(key).getAsString();
  }

  @Test
  void theSettingThatIsAdvisedLetsTheCopiesBeShared() throws IOException {
    folder.write("a.scm", "(import (scheme base) (nowhere))\n" + copies("(round-off (tidy _))"));
    assertThat(only("blocker")).isEqualTo("unknown-form");
    String entries = only("reason").replaceAll(".* declare (.*) under .*", "$1");
    assertThat(entries).isEqualTo("\"round-off\": \"procedure\", \"tidy\": \"procedure\"");
    folder.write("refrain.json", "{\"forms\": {" + entries + "}}");
    assertThat(only("rule")).isEqualTo("repeated-code");
  }

  @Test
  void noSettingIsAdvisedIfAnotherObstacleStandsBehind() throws IOException {
    folder.write("a.scm", "(import (scheme base) (nowhere))\n" + copies("(round-off (set! xs _))"));
    assertThat(only("reason")).contains("'round-off'").doesNotContain("refrain.json");
  }

  @Test
  void aMacroIsNotCalledAProcedure() throws IOException {
    String imports = "(import (scheme base) (nowhere))\n";
    folder.write("a.scm", imports + copies("(describe \"it\"\n    _)"));
    assertThat(only("reason")).contains("\"describe\": \"lazy\"");
    folder.write("a.scm", imports + copies("(sort-out (car xs) ((? odd?) _) (() 0))"));
    assertThat(only("reason")).contains("'sort-out'").doesNotContain("refrain.json");
  }

  @Test
  void aLibraryIsAdvisedOnlyIfTheCopiesCouldUseIt() throws IOException {
    String[] copies = copies("(cdr _)").split("(?=\\(define)", -1);
    folder.write("a.scm", copies[0]);
    folder.write("b.scm", copies[1]);
    assertThat(only("reason")).contains("\"library\"");
    folder.write("refrain.json", "{\"library\": \"library.scm\"}");
    assertThat(only("rule")).isEqualTo("repeated-code");

    // A module cannot see a library that is none, and a script does not import one that is.
    folder.write("refrain.json", "{}");
    folder.write("b.scm", "(define-module (b))\n" + copies[1]);
    assertThat(only("blocker")).isEqualTo("no-home");
    assertThat(only("reason")).doesNotContain("refrain.json");
  }

  @Test
  void anAssertionDoesNotMakeATest() throws IOException {
    folder.write("a.scm", "(import (rnrs))\n" + copies("(write _)\n  (assert (pair? xs))"));
    assertThat(only("definition")).contains("(assert ");
  }

  @Test
  void learnMakesWhatCheckLists() throws IOException {
    String slight =
        "(if (pair? xs) (list (max %s (length (cdr xs))) (reverse (cdr xs)) (car xs)) (abs xs))";
    String pair =
        "(define (f xs) (cdr "
            + slight.formatted(1)
            + "))\n(define (g xs) (car "
            + slight.formatted(2)
            + "))\n";
    folder.write("a.scm", pair);
    assertThat(refrain("check", root).done()).contains("1 more with --all: 1 repeated-code");
    assertThat(only("level")).isEqualTo("note");
    assertThat(refrain("learn", root).done()).contains("Learned 1 function");

    folder.write("refrain.json", "{\"minSavings\": 10}");
    assertThat(refrain("check", root, "--all").done()).doesNotContain("repeated code");
    assertThat(refrain("learn", root).done()).contains("Found nothing");
  }

  @Test
  void learnHasNoLimitThatCheckLacks() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 22; i++) {
      String nested = "(write ".repeat(i % 5) + "xs" + ")".repeat(i % 5);
      String body =
          "(if (pair? xs) (vector "
              + "(newline) ".repeat(i)
              + nested
              + " (length (cdr xs)) (reverse (cddr xs)) (apply max xs)) (abs xs))";
      text.append(
          "(define (f"
              + i
              + " xs) (cdr "
              + body
              + "))\n(define (g"
              + i
              + " xs) (list 1 "
              + body
              + "))\n");
    }
    folder.write("a.scm", text.toString());
    int listed = (int) findings().stream().filter(it -> it.has("definition")).count();
    assertThat(listed).isGreaterThan(20);
    assertThat(refrain("learn", root, "--json").json().getAsJsonArray("abstractions"))
        .hasSizeGreaterThanOrEqualTo(listed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          site-lisp/lib.scm | {}                             | true
          json/lib.scm      | {}                             | false
          json/lib.scm      | {"vendored": ["json"]}         | true
          json/lib.scm      | {"vendored": ["**/{a,lib}.*"]} | true
          vendor/lib.scm    | {"vendored": []}               | false
          """)
  void otherPeoplesCodeIsNamedAndLeft(String file, String settings, boolean left)
      throws IOException {
    folder.write("refrain.json", settings);
    folder.write("main.scm", "(newline)");
    folder.write(file, copies("(cdr _)"));
    for (Outcome outcome :
        List.of(refrain("check", root, "--all"), refrain("learn", root, "--write"))) {
      assertThat(outcome.err().contains("Skipped 1 file") && outcome.err().contains(file))
          .isEqualTo(left);
      assertThat(outcome.out().contains("(define")).isEqualTo(!left);
    }
    assertThat(folder.read(file).equals(copies("(cdr _)"))).isEqualTo(left);
  }

  @Test
  void aFolderThatIsAllThereIsIsTheProject() throws IOException {
    folder.write("vendor/lib.scm", copies("(cdr _)"));
    assertThat(only("rule")).isEqualTo("repeated-code");
  }

  @Test
  void aFolderUnderAnotherLicenceIsBundled() throws IOException {
    folder.write("main.scm", "(newline)");
    folder.write("json/lib.scm", copies("(cdr _)"));
    folder.write("LICENSE", "Copyright 2020 One. Use it.");
    folder.write("json/LICENSE", "Copyright 2024 One.\nUse it.");
    assertThat(findings()).hasSize(1);
    folder.write("json/LICENSE", "Copyright 2024 Another. Use it.");
    assertThat(findings()).isEmpty();
  }

  @Test
  void aVendoredCopyDoesNotHoldBackTheProjectsOwn() throws IOException {
    folder.write("main.scm", "(load \"vendor/lib.scm\")\n" + copies("(cdr _)"));
    folder.write("vendor/lib.scm", "(define (g xs) (cdr " + CODE.formatted(3) + "))");
    assertThat(findings())
        .singleElement()
        .asString()
        .contains("repeated-code")
        .doesNotContain("lib.scm");
  }

  @Test
  void everySkippedFileIsNamedWithItsReason() throws IOException {
    folder.write("fine.scm", "(newline)");
    folder.write("made.scm", ";; Generated by a script.\n(newline)");
    folder.write("module.sld", "(define-library (m) (export f) (import (scheme base)))");
    folder.write(
        "opaque.scm",
        "(import (nowhere))\n(define-widget w " + CODE.formatted("(abs (car (cdr xs)))") + ")");
    folder.write("odd.el", "(print '#1=(a . #1#))");
    for (String command : List.of("check", "learn")) {
      assertThat(refrain(command, root).err())
          .containsPattern("generated.*made.scm")
          .containsPattern("label.*odd.el")
          .containsPattern("define-widget.*opaque.scm")
          .doesNotContain("fine.scm", "module.sld");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"taste": {"off": ["short-idom"]}} | 1:20: 'short-idom' is not a rule of taste; did you mean 'short-idiom'?
          {"taste": {"off": ["no-home"]}}    | 1:20: 'no-home' is an obstacle
          {"taste": {"on": []}}              | 1:12: 'on' is not a key of 'taste'
          {"taste": ["short-idiom"]}         | 1:11: 'taste' is an object
          {"vendored": "lib"}                | 1:14: 'vendored' is a list of globs
          """)
  void aBadSettingIsRefusedAtItsPlace(String settings, String message) throws IOException {
    folder.write("refrain.json", settings);
    folder.write("a.scm", "(newline)");
    assertThat(refusal("check", root)).contains("refrain.json:" + message);
  }

  @Test
  void copiesThatWereSilencedAsSimilarStaySilentOnceTheyCanBeShared() throws IOException {
    folder.write("a.scm", BlockedCopies.TEXT);
    Path baseline = folder.write("old.json", refrain("check", root, "--format", "json").done());
    folder.write("refrain.json", "{\"forms\": {\"with-ledger\": {\"like\": \"let\"}}}");
    assertThat(only("rule")).isEqualTo("repeated-code");
    assertThat(refrain("check", root, "--all", "--baseline", baseline).done())
        .isEqualTo("No findings.\n");

    // The mark of these copies as similar code.
    folder.write(
        "a.scm",
        BlockedCopies.TEXT.replaceFirst(
            "  \\(with-ledger", ";; refrain: ignore only eb1aa554\n$0"));
    assertThat(findings()).isEmpty();
  }
}
