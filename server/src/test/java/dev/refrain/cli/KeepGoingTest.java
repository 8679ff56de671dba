package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeepGoingTest extends Cli {
  @BeforeEach
  void writeSomethingToLearn() throws IOException {
    folder.write("a.rfn", site(5) + site(6));
    folder.write("b.rfn", site(7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"z.rfn", "z.scm", "z.rewrites"})
  void aBrokenFileIsNamedAndTheRestIsAsWithoutIt(String name) throws IOException {
    Outcome learned = refrain("learn", root, "--json");
    Outcome checked = refrain("check", root);
    String broken = site(8) + "(unfinished";
    folder.write(name, broken);

    assertThat(refusal("check", root)).startsWith(name + ":").contains("--keep-going");
    Outcome going = refrain("check", root, "--keep-going");
    assertThat(going.status()).isEqualTo(1);
    assertThat(going.out()).isEqualTo(checked.out());
    assertThat(going.err())
        .hasLineCount(1)
        .startsWith(folder.path(name) + ":")
        .contains("left out");
    assertThat(refrain("learn", root, "--json", "--write", "--keep-going").done())
        .isEqualTo(learned.out());
    assertThat(folder.read(name)).isEqualTo(broken);
    refrain("check", root, "--keep-going").done();
  }

  @Test
  void aBrokenLibraryIsNotWrittenAndKeepsItsNames() throws IOException {
    String name = LearnCommandTest.firstName(refrain("learn", root, "--json"));
    String library = "(define (" + name + " x)";
    folder.write("library.rfn", library);

    refrain("learn", root, "--write", "--keep-going").done();

    assertThat(folder.read("library.rfn")).isEqualTo(library);
    assertThat(folder.read("a.rfn")).contains("(define (").doesNotContain("(" + name + " ");
  }

  @Test
  void aFileThatCannotBeDecodedIsLeftOutButStopsExpand() throws IOException {
    Files.write(folder.path("z.rfn"), new byte[] {-1, -2, 0});

    Outcome learned = refrain("learn", root, "--write", "--keep-going");

    assertThat(learned.done()).contains("Wrote 3 files");
    assertThat(learned.err()).contains("z.rfn:1:1: this is not valid UTF-16LE");
    Map<String, String> before = folder.contents();
    assertThat(refrain("expand", root, "--write", "--keep-going").status()).isEqualTo(2);
    assertThat(folder.contents()).isEqualTo(before);
  }

  @Test
  void expandKeepsWhatABrokenFileUses() throws IOException {
    folder.write("a.rfn", "(define (f x) (C x x))\n(define (g x) (T x x))\n(f (g 1))\n");
    folder.write("z.rfn", "(h (f 2)");

    refrain("expand", root, "--write", "--keep-going").done();

    assertThat(folder.read("a.rfn")).contains("(define (f x)").doesNotContain("(g ");
  }
}
