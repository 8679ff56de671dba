package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.text.LineIndex;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainCommandTest extends Cli {
  private static final String DIALECT =
      """
      dialect 1
      language toy
      files .toy
      definition (fn NAME [PARAMETER ...] BODY ...)
      let-in-order (let [VARIABLE VALUE ...] BODY)
      lazy if
      stays return
      pure +
      """;

  /** The explanation of the place where some text starts, with single blanks and short paths. */
  private String explained(String file, String text) throws IOException {
    LineIndex.Position at =
        new LineIndex(folder.read(file)).position(folder.read(file).indexOf(text));
    return refrain("explain", folder.path(file) + ":" + (at.line() + 1) + ":" + (at.column() + 1))
        .done()
        .replace(root + "/", "")
        .replaceAll("\\s+", " ");
  }

  private void declare(String code) throws IOException {
    folder.write("refrain.json", "{\"dialects\": [\"toy.dialect\"]}");
    folder.write("toy.dialect", DIALECT);
    folder.write("a.toy", code);
  }

  @Test
  void saysWhatBindsAndOnWhoseWordEachHeadIsRead() throws IOException {
    declare("(fn g [n] n)\n(fn f [a]\n  (let [x (+ a 1) y (g x)] (if y (return x) (beep y))))\n");
    assertThat(explained("a.toy", "(let"))
        .startsWith("a.toy:3:3: (let [x")
        .contains(
            "toy is declared at toy.dialect:2:1",
            "each value sees those before it",
            "x is a variable that it binds",
            "(g x) is an expression that runs in its turn. It sees x",
            "a is bound at a.toy:2:8",
            "let is a special form, by 'let-in-order (let [VARIABLE VALUE ...] BODY)' at toy.dialect:5:1",
            "+ is a primitive that only computes, by 'pure +' at toy.dialect:8:1",
            "g is the function that is defined at a.toy:1:5",
            "if has operands that may run late, often or never, by 'lazy if'",
            "return never moves into a new function",
            "beep is taken for a primitive that may have any effect");
    assertThat(explained("a.toy", "x)]"))
        .contains("x is the local variable that is bound at a.toy:3:9", "Inline variable");
  }

  @Test
  void anUndeclaredBinderIsAGuessAndHoldsEditsBack() throws IOException {
    declare("(fn f [a] (each [x a] (show x)))\n");
    assertThat(explained("a.toy", "(show"))
        .contains(
            "is no expression by itself",
            "is left as it is, because 'each' looks like a special form",
            "That is a guess",
            "Held back");
  }

  @Test
  void saysWhatIsOfferedAndWhyThereIsNoHint() throws IOException {
    folder.write("refrain.json", "{\"minSavings\": 500}");
    folder.write("a.rfn", site(1) + site(2) + site(3));
    assertThat(explained("a.rfn", "(frame"))
        .containsPattern(
            "Offered here Extract common abstraction makes '\\(.*at 3 sites, and saves \\d+ nodes: a.rfn:1:1, a.rfn:2:1")
        .contains("it needs a saving of 500");
  }

  @Test
  void namesTheSettingsAndTablesOfTheOtherLanguages() throws IOException {
    folder.write("refrain.json", "{\"forms\": {\"later\": \"lazy\"}}");
    folder.write("a.scm", "(define (f x) (when x (later (car x))))\n");
    folder.write("a.clj", "(ns a)\n(defn f [x] (let [y (inc x)] y))\n");
    folder.write("a.el", ";; -*- lexical-binding: t -*-\n(defun a-f (x) (dolist (y x) (a-f y)))\n");
    folder.write("a.kbd", "(deftemplate h (k) (tap-hold 1 2 $k a))\n(defalias b (t! h c))\n");
    assertThat(explained("a.scm", "(when"))
        .contains(
            "when is syntax of",
            "later has operands that may run late, often or never, by \"forms\"",
            "car is a function of");
    assertThat(explained("a.clj", "(let"))
        .contains("y is a variable that it binds", "let is syntax of");
    assertThat(explained("a.el", "(dolist"))
        .contains(
            "y is a variable that it binds", "a-f is the function that is defined at a.el:2:8");
    assertThat(explained("a.kbd", "(t!"))
        .contains(
            "t! starts a call",
            "in Refrain's own kanata.dialect",
            "h is the template that is defined at a.kbd:1:14");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.scm", "a.clj", "a.el", "a.rfn", "a.kbd"})
  void everyPlaceHasAnExplanation(String name) throws IOException {
    String code = "(define (f x) '(a) (let ((y x)) [y \"s\"] ((g) ()))) z (defn h [a] `(~a))";
    Path file =
        folder.write(
            name,
            name.endsWith(".rfn") ? code.replace("'(a) ", "").replace("[y \"s\"] ", "") : code);
    for (int column = 1; column <= folder.read(name).length(); column += 2) {
      assertThat(refrain("explain", file + ":1:" + column).done()).contains("Language");
    }
  }

  @Test
  void badInputIsRefused() throws IOException {
    declare("(fn f [a]\n");
    assertThat(refusal("explain", folder.path("a.toy") + ":1:1"))
        .isEqualTo("a.toy:1:1: this '(' is never closed");
    assertThat(refusal("explain", folder.path("a.toy") + ":7:1")).endsWith("no such place");
  }
}
