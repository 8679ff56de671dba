package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fault in a {@code .dialect} file stops a command, and is named with its place. */
class BadDialectTest extends Cli {
  private static final String START =
      "dialect 1\nlanguage x\nfiles .x\ndefinition (fn NAME [PARAMETER ...] BODY)\n";

  private String errorIn(String dialect) throws IOException {
    folder.write("refrain.json", "{\"dialects\": [\"x.dialect\"]}");
    folder.write("x.dialect", dialect);
    folder.write("a.x", site(1) + site(2) + site(3));
    return refusal("learn", root, "--write");
  }

  /** In a row, ¶ ends a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '«',
      textBlock =
          """
          efects no                                § 5:1  § effects
          effects maybe                            § 5:9  § yes or no
          effects no ; none                        § 5:12 § a line of its own
          language y                               § 5:1  § given twice
          width wide                               § 5:7  § whole number
          let (let [VARIABLE VALUE ...] BODY       § 5:5  § never closed
          let (let [VARIABEL VALUE ...] BODY)      § 5:11 § VARIABLE
          let (let [VALUE ...] BODY)               § 5:5  § needs VARIABLE
          function [PARAMETER ... BODY]            § 5:10 § must be a list
          form (a DATA ... DATA ... DATA ...)      § 5:6  § repeats
          built-in + blend                         § 5:12 § not built in
          built-in +                               § 5:1  § effects no
          effects no¶[meanings]¶(f a) (+ a 1)      § 7:1  § = expression
          effects no¶[meanings]¶(f a a) = a        § 7:6  § two parameters
          effects no¶[meanings]¶(f a) = (+ a b)    § 7:14 § is no parameter
          effects no¶[meanings]¶(f a) = (f a)      § 7:9  § no row above
          effects no¶[meanings]¶(f a) = (+ a 1     § 7:9  § never closed
          vectors                                  § 4:12 § no bracket [
          lists [ ]                                § 5:1  § ( ) must be
          comment rem                              § 5:9  § no marker
          string "                                 § 5:8  § marker that ends
          sigil a                                  § 5:1  § a mark
          sharing project                          § 5:1  § definitions anywhere
          effects no¶form (set TARGET VALUE)       § 6:6  § effects yes
          calls substitute¶lazy if                 § 6:1  § calls substitute
          signature + int                          § 5:1  § a signature is
          type in;t 1                              § 5:1  § as one type
          indent two f                             § 5:8  § whole number
          plugin scheme                            § 5:1  § come with Refrain
          extends x.dialect                        § 5:9  § circle
          extends gone.dialect                     § 5:9  § no such file
          [shapes]                                 § 5:1  § no such table
          [forms]¶f - - pure (once                 § 6:12 § malformed
          [forms]¶a = a once¶f - - pure a          § 6:   § a
          [names]¶operand f a                      § 6:1  § starts with
          [equations]¶e: (f ?a) <=> (g ?a ?a)      § 6:   § once on each side
          [equations]¶e: (f ?a) <=> ?a             § 6:   § a call or a form
          [equations]¶e: f associates              § 6:   § effects no
          effects no¶[equations]¶e: (f ?a) => ?b   § 7:   § ?b
          """)
  void aBadLineIsNamed(String lines, String place, String cause) throws IOException {
    assertThat(errorIn(START + lines.replace('¶', '\n') + "\n"))
        .contains("x.dialect:" + place, cause);
  }

  @Test
  void whatIsMissingIsNamed() throws IOException {
    assertThat(errorIn("")).contains("x.dialect:1:1", "dialect 1");
    assertThat(errorIn("dialect 2\n")).contains("x.dialect:1:9", "version 1");
    assertThat(errorIn("dialect 1\nfiles .x\n")).contains("x.dialect:1:1", "needs a name");
    assertThat(errorIn("dialect 1\nlanguage x\nfiles .x\n")).contains("define a function");
    assertThat(errorIn(START.replace("language x", "language scheme"))).contains(":2:1", "already");
  }
}
