package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.text.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each refusal is one line with exit status 2, and no file is touched. */
class BadInputTest extends Cli {
  @BeforeEach
  void writeSomethingToLearn() throws IOException {
    folder.write("a.rfn", "(define k 1)\n" + site(5) + site(6));
    folder.write("b.rfn", site(7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          z.rfn        | (f)~ (g (h)          | z.rfn:2:2: this '(' is never closed
          z.rfn        | (f))                 | z.rfn:1:4: this bracket closes nothing
          z.rfn        | (if)                 | z.rfn:1:2: if takes a test
          z.rfn        | (define k 2)         | z.rfn:1:9: 'k' is already defined in a.rfn
          z.rewrites   | // x~a: (f ?x) => ?y | z.rewrites:2:1: ?y is on one side only
          refrain.json | {~"maxArity": "two"} | refrain.json:2:13: 'maxArity' is a whole number
          refrain.json | {"library": "../l.rfn"} | refrain.json:1:13: the library must be inside
          """)
  void namesThePlaceAndTheCause(String name, String text, String error) throws IOException {
    folder.write(name, text.replace('~', '\n'));
    assertThat(refusal("learn", root, "--write", "--html", folder.path("page.html")))
        .startsWith(error);
    assertThat(refusal("learn", root, "--out", folder.path("out"))).startsWith(error);
    assertThat(refusal("check", root)).startsWith(error);
    if (!name.endsWith(".rewrites")) {
      assertThat(refusal("expand", root, "--write")).startsWith(error);
      assertThat(refusal("draw", root, "--out", folder.path("out"))).startsWith(error);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lern @a.rfn                          | did you mean 'learn'?
          learn                                | PATH
          learn @a.rfn --wirte                 | Unknown option: '--wirte'
          learn @a.rfn --diff --write          | mutually exclusive
          learn @a.rfn --rules x --no-rules    | mutually exclusive
          learn @a.rfn --search slow           | fast, best or paper
          learn @a.rfn --max-arity -1          | --max-arity must be from 0 to 16
          learn @a.rfn --max-abstractions many | 'many' is not an int
          learn --html @a.rfn @b.rfn           | not an input
          learn @missing.rfn                   | missing.rfn: no such file or folder
          learn @a.rfn --rules @no.rewrites    | no.rewrites: cannot be read: no such file
          learn @empty/notes.txt               | notes.txt: this is not a source file
          learn @empty                         | empty: there are no source files here
          learn @a.rfn @c.json                 | cannot be learned together
          learn @c.json --write                | never rewritten
          learn @c.json                        | c.json:1:
          learn @a.rfn --out @b.rfn            | b.rfn is in the way
          learn @a.rfn --write --html @empty   | empty: cannot be written
          draw @a.rfn                          | --out
          """)
  void refusesBadUsage(String command, String error) throws IOException {
    folder.write("empty/notes.txt", "");
    folder.write("c.json", "[\"(f\"]");
    Object[] arguments =
        Stream.of(command.split(" "))
            .map(word -> word.startsWith("@") ? folder.path(word.substring(1)) : word)
            .toArray();
    assertThat(refusal(arguments)).contains(error);
  }

  @Test
  void aReadOnlyFileStopsTheWholeWrite() throws IOException {
    Files.setPosixFilePermissions(
        folder.path("b.rfn"), PosixFilePermissions.fromString("r--r--r--"));
    assertThat(refusal("learn", root, "--write"))
        .isEqualTo("b.rfn: cannot be written: the file is read-only");
  }

  @Test
  void twoInputsWithOneOutputNameAreRefused() throws IOException {
    assertThat(
            refusal(
                "learn",
                folder.path("a.rfn"),
                folder.write("sub/a.rfn", "(x)"),
                "--out",
                folder.path("out")))
        .isEqualTo("out/a.rfn: two different files would be written here");
  }

  @Test
  void outNeverPutsOneInputOverAnother() throws IOException {
    assertThat(
            refusal(
                "learn",
                folder.write("sub/b.rfn", "(x)"),
                folder.write("sub/out/b.rfn", "(y)"),
                "--out",
                folder.path("sub/out")))
        .isEqualTo("sub/out/b.rfn: this input would be overwritten by sub/b.rfn");
  }

  @Test
  void nestingWorksUpToTheLimit() throws IOException {
    folder.write("deep.rfn", nested(Limits.MAX_NESTING));
    refrain("learn", root, "--out", folder.path("out")).done();
    folder.write("deep.rfn", nested(Limits.MAX_NESTING + 1));
    assertThat(refusal("learn", folder.path("deep.rfn")))
        .startsWith("deep.rfn:1:")
        .contains("limit of 5000 levels");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "(\n", "'", "#;", "(a '"})
  void endlessNestingIsRefused(String opening) throws IOException {
    assertThat(refusal("learn", folder.write("deep.rfn", opening.repeat(100_000))))
        .contains("limit of 5000 levels");
  }

  private static String nested(int levels) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < levels; i++) {
      text.append("(f").append(i).append(' ');
    }
    return text + ")".repeat(levels);
  }
}
