package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ExpandCommandTest extends Cli {
  @Test
  void printsTheExpandedFile() throws IOException {
    assertThat(
            refrain("expand", folder.write("a.rfn", "(define (twice x) (C x x))\n(twice l)\n"))
                .done())
        .isEqualTo("(C l l)\n");
  }

  @Test
  void aDefinitionThatNothingUsesStays() throws IOException {
    assertThat(
            refrain(
                    "expand",
                    folder.write("a.rfn", "(define (f x) (g x))\n(define (main y) (f y))\n"))
                .done())
        .isEqualTo("(define (main y) (g y))\n");
  }

  @Test
  void undoesLearn() throws IOException {
    folder.write("a.rfn", site(5) + site(6));
    folder.write("b.rfn", site(7));
    refrain("learn", root, "--write").done();
    assertThat(refrain("expand", root, "--diff").done()).contains("+++ b/library.rfn");
    refrain("expand", root, "--write").done();
    assertThat(folder.read("a.rfn")).isEqualToNormalizingWhitespace(site(5) + site(6));
    assertThat(folder.read("library.rfn")).isBlank();
  }

  @Test
  void neverTakesADefinitionFromAFileThatWasNotGiven() throws IOException {
    folder.write("refrain.json", "{}");
    folder.write("a.rfn", "(g (f 1))");
    assertThat(refusal("expand", folder.write("library.rfn", "(define (f x) x) (f 2)"), "--write"))
        .isEqualTo("a.rfn:1:5: 'f' would lose its definition; expand this file too");
  }

  @Test
  void refusesAnExponentialBlowUp() throws IOException {
    StringBuilder text = new StringBuilder("(define (f0 x) (C x x))\n(f60 l)\n");
    for (int i = 0; i < 60; i++) {
      text.append("(define (f%d x) (C (f%d x) (f%d x)))\n".formatted(i + 1, i, i));
    }
    assertThat(refusal("expand", folder.write("a.rfn", text.toString()), "--write"))
        .startsWith("a.rfn:2:1: ");
  }

  @Test
  void anOutputFolderThatHoldsTheInputIsGuardedLikeAWrite() throws IOException {
    folder.write("refrain.json", "{}");
    folder.write("a.rfn", "(g (f 1))");
    Path library = folder.write("library.rfn", "(define (f x) x) (f 2)");
    assertThat(refusal("expand", library, "--out", root)).contains("would lose its definition");
    refrain("expand", library, "--out", folder.path("out")).done();
  }
}
