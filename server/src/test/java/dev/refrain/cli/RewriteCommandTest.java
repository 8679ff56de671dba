package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.refrain.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RewriteCommandTest extends Cli {
  private static final String LIBRARY =
      """
      (define (distance x y) (sqrt (+ (square x) (square y))))
      (define (square x) (* x x))
      """;

  @Test
  void oneCallCanCompleteAnotherFunction() throws IOException {
    folder.write("library.rfn", LIBRARY);
    folder.write("a.rfn", "(show (sqrt (+ (* a a) (* b b)))) ; far\n(show 1)\n(show (* c c))\n");
    assertThat(refrain("rewrite", root, "--write").done())
        .contains("; 1 use, saves 1 node\n(define (square x) (* x x))\n")
        .contains("Used 2 functions: 29 -> 23 nodes");
    assertThat(folder.read("a.rfn"))
        .isEqualTo("(show (distance a b)) ; far\n(show 1)\n(show (square c))\n");
    assertThat(folder.read("library.rfn")).isEqualTo(LIBRARY);
    assertThat(refrain("rewrite", root).done()).startsWith("Found no use for a function");
  }

  @Test
  void onlyTheGivenFileChangesThoughItCallsTheProjectsFunctions() throws IOException {
    folder.write("refrain.json", "{}");
    folder.write("shapes.rfn", LIBRARY + "(show (* d d))\n");
    Path file = folder.write("a.rfn", "(show (* c c))\n");
    Map<String, String> before = folder.contents();
    Outcome outcome = refrain("rewrite", file, "--diff", "--json");
    assertThat(figure(outcome, "sizeAfter")).isEqualTo(3);
    assertThat(outcome.json().get("diff").getAsString())
        .contains("+(show (square c))")
        .doesNotContain("shapes");
    assertThat(folder.contents()).isEqualTo(before);
  }

  @Test
  void aSmallFunctionDoesNotBreakUpTheCopyOfALargeOne() throws IOException {
    folder.write(
        "library.rfn",
        """
        (define (plain x) (style x 1 0 0))
        (define (pair size a) (row (plain a) (style b size 0 0) gap gap))
        """);
    folder.write("a.rfn", "(row (style z 1 0 0) (style b 1 0 0) gap gap)\n");
    refrain("rewrite", root, "--write").done();
    assertThat(folder.read("a.rfn")).isEqualTo("(pair 1 z)\n");
  }

  @Test
  void twinsDoNotEndUpCallingEachOther() throws IOException {
    folder.write("a.rfn", "(define (f x) (p q r s x))\n(define (g x) (p q r s x))\n");
    refrain("rewrite", root, "--write").done();
    assertThat(folder.read("a.rfn")).containsOnlyOnce("(p q r s x)");
  }

  @Test
  void equationsAreUsedAndNamed() throws IOException {
    folder.write("a.rfn", "(define (next x) (wrap 9 (+ x 1)))\n(wrap 9 (+ 1 a))\n");
    folder.write("laws.rewrites", "swap: (+ ?a ?b) => (+ ?b ?a)\n");
    assertThat(refrain("rewrite", root, "--diff", "--no-rules").done()).isEmpty();
    assertThat(refrain("rewrite", root, "--write").done()).contains("the equations swap");
    assertThat(folder.read("a.rfn")).endsWith("(next a)\n");
  }

  @Test
  void anEffectIsNotMadeToHappenOnceInsteadOfTwice() throws IOException {
    String reading = "(define (area port) (* (read port) (read port)))\n";
    String square = "(define (square x) (* x x))\n";
    folder.write("a.scm", square + reading + "(define (face side) (+ 1 (* side side)))\n");
    refrain("rewrite", root, "--write").done();
    assertThat(folder.read("a.scm"))
        .isEqualTo(square + reading + "(define (face side) (+ 1 (square side)))\n");
  }

  @Test
  void aCorpusIsRewrittenWithWhatAnotherTaught() throws IOException {
    Path seen = folder.write("seen.json", "[\"(k (p q r s a))\", \"(p q r s b)\"]");
    Outcome learned = refrain("learn", seen, "--json");
    Path library = folder.write("library.json", learned.done());
    Path unseen = folder.write("unseen.json", "[\"(m (p q r s c) d)\", \"(p q)\"]");
    Outcome outcome = refrain("rewrite", unseen, "--library", library, "--json");
    outcome.done();
    JsonObject result = outcome.json();
    assertThat(result.keySet()).isEqualTo(learned.json().keySet());
    assertThat(result.get("rewritten")).hasToString("[\"(m (fn_0 c) d)\",\"(p q)\"]");
    assertThat(refrain("rewrite", seen, "--library", library, "--json").done())
        .isEqualTo(learned.out());
  }

  @Test
  void aLibraryGoesWithACorpusAndWithNothingElse() throws IOException {
    Path corpus = folder.write("c.json", "[\"a\"]");
    Path source = folder.write("a.rfn", "a");
    assertThat(refusal("rewrite", corpus)).contains("name a --library");
    assertThat(refusal("rewrite", source, "--library", corpus)).contains("for research corpora");
    assertThat(refusal("rewrite", corpus, "--library", corpus))
        .isEqualTo("c.json:1:1: expected an object with \"abstractions\"");
  }
}
