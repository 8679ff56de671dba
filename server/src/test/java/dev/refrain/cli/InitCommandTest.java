package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.Outcome;
import dev.refrain.dialect.file.Line;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InitCommandTest extends Cli {
  private static final String SHAPES =
      """
      (fn size [a b] (* a b))
      (fn cup [r] (stack (disc r 4) (shift (+ r 2) 9 (ring 3)) (paint "white" 1)))
      (fn mug [r] (stack (disc r 6) (shift (+ r 2) 9 (ring 3)) (paint "white" 1)))
      (fn jug [r] (stack (disc r 8) (shift (+ r 2) 9 (ring 3)) (paint "white" 1)))
      """;

  /** The lines of the draft for some code, each with single blanks. */
  private List<String> drafted(String code) throws IOException {
    folder.write("a.toy", code);
    refrain("init", root).done();
    Outcome check = refrain("check", root);
    assertThat(check.status())
        .as("%s%s%s", check.out(), check.err(), folder.read("toy.dialect"))
        .isLessThan(2);
    return Line.in(root, folder.read("toy.dialect")).stream().map(Line::text).toList();
  }

  /** A row is some code, and lines that its draft has; one after "not" it must lack. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '§',
      textBlock =
          """
          (fn f [a b] (+ a b)) ==> definition (fn NAME [PARAMETER ...] BODY) && effects no
          (zork (f a b) (+ a b)) (zork (g c) (f c 1)) ==> definition (zork (NAME PARAMETER ...) BODY)
          (defun f (a b) "Adds." (+ a b)) (defun g () (f 1 2)) ==> definition (defun NAME (PARAMETER ...) DOC? BODY)
          (defn f "Adds." [a b] (+ a b)) ==> definition (defn NAME DOC? [PARAMETER ...] BODY)
          (def f (fn [a] (* a k))) (def k 3) ==> definition (def NAME (fn [PARAMETER ...] BODY)) && constant (def NAME VALUE)
          (name f (takes (a) (* a 2))) (show (f 2)) ==> definition (name NAME (takes (PARAMETER ...) BODY)) && stays show
          (fun f (a b) = (+ a b)) ==> definition (fun NAME (PARAMETER ...) = BODY)
          (func f ((a int) (s text)) int (+ a (len s))) (f 1 "x") ==> definition (func NAME ((PARAMETER TYPE) ...) RESULT BODY) && signature len : text -> int
          (fn f [a : int b : int] -> int (+ a b)) ==> definition (fn NAME [<PARAMETER : TYPE> ...] -> RESULT BODY) && type int <digit>... -<digit>...
          (fn int f (int a int b) (+ a b)) ==> definition (fn RESULT NAME (<TYPE PARAMETER> ...) BODY)
          (fn f [a unused] (+ a 1)) ==> definition (fn NAME [PARAMETER ...] BODY)
          (sub f ($a $b) (+ $a $b)) ==> definition (sub NAME ($PARAMETER ...) BODY) && not sigil
          (sub f (a b) (+ @a @b)) (go f 1 2) ==> sigil @ && call (go NAME ARGUMENT ...)
          (part f (a b) (box a b)) (row (use-part f (1 2))) ==> call (use-part NAME (ARGUMENT ...))
          (part f [a b] (box a b)) (row (f :b 1 :a 2)) ==> call (NAME :PARAMETER ARGUMENT ...)
          (fn f [a] (+ a 1)) (fn g [xs] (+ (f 1) (map f xs))) ==> not call
          (template f (a) (tap $a) x) (keys (t! f 1)) ==> calls substitute && definition (template NAME (PARAMETER ...) BODY ...)
          (param w 90) (fn f [a] (+ a w)) ==> constant (param NAME VALUE)
          (fn f [a] (+ a 1)) (place left 1) (place right 2) ==> not constant
          (fn f [g] (g 1)) (f (anon [x] (+ x 1))) ==> function (anon [PARAMETER ...] BODY)
          (fn f [a] (holds (x) (near x a))) ==> form (holds (VARIABLE ...) BODY) && not function
          (fn f [a] (name [x 1 y (+ x a)] y)) ==> let-in-order (name [VARIABLE VALUE ...] BODY)
          (fn f [a] (name ((x 1) (y a)) (+ x y))) ==> let (name ((VARIABLE VALUE) ...) BODY)
          (fn f [a] (let ((x 1) (y x)) (+ a y))) ==> let-in-order (let ((VARIABLE VALUE) ...) BODY)
          (fn f [a] (let ([x 1]) (let* ([y x]) (+ a y)))) ==> let (let ([VARIABLE VALUE] ...) BODY) && let-in-order (let* ([VARIABLE VALUE] ...) BODY)
          (fn f [a] (alias x (* a 2) (+ x x))) ==> let (alias VARIABLE VALUE BODY)
          (fn f [a] (let x = (* a 2) in (+ x x))) ==> let (let VARIABLE = VALUE in BODY)
          (fn f [xs] (over [x xs] (* x 2))) ==> form (over [VARIABLE VALUE] BODY) && not let
          (fn f [a] (group (rect a 1) (move a 2))) ==> not let && not form && not function
          (fn f [a] (if (and a (g a)) 1 2)) ==> lazy and if
          (fn f [n] (pick (low n) 1 (* n (f (- n 1))))) ==> lazy pick
          (fn f [a] (cond ((< a 1) 1) (else 2))) ==> form (cond (LAZY LAZY ...) ...) && reserved else
          (fn f [a] (beep a) (return a)) ==> effects yes && stays return && definition (fn NAME [PARAMETER ...] BODY ...)
          (fn f [a] (+ a (dice))) ==> effects yes
          (fn f [a] (set a 1) a) ==> form (set TARGET VALUE)
          (fn f [a] (twice a)) (defmacro twice [x] `(do ,x ,x)) ==> opaque defmacro twice && prefix , ` apart
          (private (f a) (+ a 1)) (export-fn (g b) (f b)) ==> public (export-fn (NAME PARAMETER ...) BODY)
          (fn f [p ...] (say "${p}" p.x ...)) ==> interpolation ${ && compounds . && punctuation . & &rest &optional &key &body \\...
          (fn f [a] (say 'it (is' a)) /* so */ ==> string ' ' \\ && comment /* */ apart
          (fn f [n] (let next ((i n)) (next (- i 1)))) ==> not let
          (define (f a) (define b (* a 2)) (+ a b)) (define k 1) ==> local-definitions yes
          (fn f [a] (local a (* a 2)) (+ a k)) (local k 1) ==> not local-definitions
          (scene (ball 1) (ball 2)) ==> never-edit ...
          (mod (x) (defun f (a) (+ a 1)) (f x)) ==> never-edit ... && definition (defun NAME (PARAMETER ...) BODY)
          """)
  void draftsWhatTheCodeShows(String code, String lines) throws IOException {
    List<String> draft = drafted(code);
    for (String line : lines.split(" && ", -1)) {
      if (line.startsWith("not ")) {
        assertThat(draft).noneMatch(it -> it.startsWith(line.substring(4)));
      } else {
        assertThat(draft).contains(line);
      }
    }
    assertThat(draft.contains("never-edit ...")).isEqualTo(lines.contains("never-edit"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"#", "//", "--", "%", ";;"})
  void findsTheCommentMark(String mark) throws IOException {
    assertThat(drafted(mark + " Adds (one\n(fn f [a]\n  " + mark + " it's easy\n  (+ a ;))\n"))
        .filteredOn(it -> it.startsWith("comment"))
        .singleElement()
        .asString()
        .startsWith("comment " + mark);
  }

  @Test
  void aProjectThatMappedItsEndingLearnsInItsOwnLanguage() throws IOException {
    folder.write("a.toy", SHAPES);
    folder.write("refrain.json", "{ \"extensions\":{\".toy\":\"refrain\"}\r\n}");
    assertThat(refrain("init", root).done())
        .contains("(fn NAME [PARAMETER ...] BODY)", "Unsure:", "no sign of effects");
    assertThat(folder.read("refrain.json"))
        .isEqualTo("{ \"extensions\":{\".toy\":\"refrain\"}, \"dialects\": [\"toy.dialect\"]\r\n}");
    assertThat(folder.read("toy.dialect")).contains("; Unsure: The code shows no sign of effects");

    refrain("learn", root, "--write").done();
    assertThat(folder.read("a.toy")).containsOnlyOnce("(ring 3)").doesNotContain("define");
    assertThat(folder.read("a.toy").lines().filter(it -> it.startsWith("(fn "))).hasSize(5);
  }

  @Test
  void aSigilThatTheShapeHasAlreadyIsRefused() throws IOException {
    drafted("(sub f ($a) (+ $a 1))");
    folder.write("toy.dialect", folder.read("toy.dialect") + "sigil $\n");
    assertThat(refusal("check", root)).contains("remove the line 'sigil'");
  }

  @Test
  void aSecondRunChangesNothing() throws IOException {
    drafted(SHAPES);
    Map<String, String> before = folder.contents();
    assertThat(refrain("init", root).done()).contains("Known already: toy.", "left as it is");
    assertThat(folder.contents()).isEqualTo(before);
  }

  @Test
  void anEndingWhoseFormsAreThoseOfRfnStaysMapped() throws IOException {
    folder.write("a.toy", "(define (f a) (let ((b a)) (+ a b)))\n(define k (lambda (x) x))\n");
    folder.write("refrain.json", "{\"extensions\": {\".toy\": \"refrain\"}}");
    Map<String, String> before = folder.contents();
    refrain("init", root).done();
    assertThat(folder.contents()).isEqualTo(before);
  }

  @Test
  void dialectFilesThatExistStay() throws IOException {
    String mine =
        "dialect 1\nlanguage mine\nfiles .toy\ndefinition (fn NAME [PARAMETER ...] BODY)\n";
    folder.write("a.toy", SHAPES);
    folder.write("b.pot", SHAPES);
    folder.write("c.pan", SHAPES);
    folder.write("pot.dialect", mine);
    folder.write("old.dialect", mine.replace("mine", "old").replace(".toy", ".pan"));
    folder.write("refrain.json", "{\n  \"dialects\": [\n    \"old.dialect\"\n  ]\n}\n");
    refrain("init", root).done();
    assertThat(folder.read("pot.dialect")).isEqualTo(mine);
    assertThat(folder.read("refrain.json"))
        .isEqualTo(
            "{\n  \"dialects\": [\n    \"old.dialect\",\n    \"pot-2.dialect\",\n    \"pot.dialect\"\n  ]\n}\n");
  }

  @Test
  void whatIsIgnoredOrNoLispGetsNoDraft() throws IOException {
    folder.write(".gitignore", "build/\n");
    folder.write("build/a.toy", SHAPES);
    folder.write(
        "notes.story", "(An aside.) It was a dark night, and the rain fell (in torrents).\n");
    folder.write("a.c", "int main(void)\n{\n  (void) f(1);\n  return 0;\n}\n");
    folder.write("a.js", "(function () {\n  var a = f(1, 2);\n})();\n");
    folder.write("a.data", "{\"a\": [1, 2]}\n");
    folder.write("a.md", SHAPES);
    folder.write("a.bin", "(\0\1\2");
    assertThat(refrain("init", root).done()).contains("No Lisp-like files");
    assertThat(folder.contents().keySet()).noneMatch(it -> it.endsWith(".dialect"));
    assertThat(folder.read("refrain.json")).isEqualTo("{}\n");
  }

  @Test
  void filesShareTheirNamesOrIncludeEachOther() throws IOException {
    folder.write("b.toy", "(fn g [a] (* a 2))\n");
    assertThat(drafted("(fn f [a] (g a))")).contains("sharing project", "definitions anywhere");
    Files.delete(folder.path("toy.dialect"));
    Files.delete(folder.path("refrain.json"));
    assertThat(drafted("(needs \"b.toy\") (fn f [a] (g a))"))
        .contains("include (needs FILE)")
        .doesNotContain("sharing project");
  }

  @Test
  void badInputIsRefused() throws IOException {
    folder.write("a.toy", SHAPES);
    assertThat(refusal("init", folder.path("a.toy"))).isEqualTo("a.toy: this is not a folder");
    folder.write("refrain.json", "{\"exclude\": ");
    assertThat(refusal("init", root)).startsWith("refrain.json:1:");
  }

  @Test
  void theDraftForAnyWordsLoads() throws IOException {
    List<String> words =
        List.of(
            "fn", "let", "a", "b", "f", "$a", ":a", "=", "...", "NAME", "<", "?", "\\", "1",
            "\"s\"", "if", "int", "set", "`", "é");
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      StringBuilder code = new StringBuilder();
      for (int form = 0; form < 4; form++) {
        Object[] chosen = random.ints(9, 0, words.size()).mapToObj(words::get).toArray();
        code.append(
            (random.nextBoolean()
                    ? "(%s %s [%s] (%s [%s %s] (%s %3$s %5$s %s) %s))\n"
                    : "(%s (%s %s) (%s %s %s (%s %3$s %5$s %s)) %s)\n")
                .formatted(chosen));
      }
      Folder project = folder.folder("p" + round);
      project.write("a.toy", code.toString());
      Outcome init = refrain("init", project.root());
      assertThat(init.status() + init.err()).as(code.toString()).isEqualTo("0");
    }
  }
}
