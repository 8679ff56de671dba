package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EquationsCommandTest extends Cli {
  private static final String LOGIC =
      """
      dialect 1
      language    logic
      files       .lg
      effects     no
      definition  (gate NAME [PARAMETER ...] BODY)
      lazy        both
      """;

  /** Six uses of some code, each with another number for the #, that share nothing else. */
  private static String uses(String code) {
    return IntStream.range(11, 17)
        .mapToObj(n -> "(define (f%d x y) (g%d %s))\n".formatted(n, n, code.replace("#", "" + n)))
        .collect(Collectors.joining());
  }

  /** The equations without their comments. */
  private List<String> proposed(Object... options) {
    Object[] words = Stream.concat(Stream.of("equations", root), Stream.of(options)).toArray();
    return refrain(words)
        .done()
        .lines()
        .filter(it -> !it.isEmpty() && !it.startsWith("//"))
        .toList();
  }

  @Test
  void theProposalGainsWhatItSaysOnceItIsSaved() throws IOException {
    Path project = copySample("equations", "p").root();
    String text = refrain("equations", project, "--no-rules").done();
    assertThat(text)
        .contains("edge values among them.\nmax-commutes: (max ?a ?b) => (max ?b ?a)\n")
        .doesNotContain("associates");
    Matcher sizes =
        Pattern.compile(
                "(?s)leaves (\\d+) nodes instead of (\\d+).*?Saves about (\\d+) nodes[^\n]*\n([^\n]*)")
            .matcher(text);
    assertThat(sizes.find()).isTrue();
    int improved = Integer.parseInt(sizes.group(1));
    assertThat(sizeWith(project, text)).isEqualTo(improved);
    assertThat(sizeWith(project, ""))
        .isEqualTo(Integer.parseInt(sizes.group(2)))
        .isGreaterThan(improved);
    assertThat(sizeWith(project, text.replace(sizes.group(4), "")))
        .isEqualTo(improved + Integer.parseInt(sizes.group(3)));
    assertThat(refrain("equations", project).done()).doesNotContain("-commutes");
  }

  private int sizeWith(Path project, String equations) throws IOException {
    return figure(
        refrain("learn", project, "--json", "--rules", folder.write("rules", equations)),
        "sizeAfter");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (* 1 (h# x))                  | multiply-identity: (* 1 ?a) => ?a
          (h# (* 2 (+ 1 0.25)))         | fold-to-2.5: (* 2 (+ 1 0.25)) => 2.5
          (NOT (NOT (h# x)))            | double-not: (NOT (NOT ?a)) => ?a
          (repeat (h# x) 1 (M y 0 # 0)) | repeat-identity: (repeat ?a 1 ?b) => ?a
          """)
  void whatHoldsAndHelpsIsProposed(String code, String equation) throws IOException {
    folder.write("a.rfn", uses(code));
    assertThat(proposed()).containsExactly(equation);
  }

  /** Each would be shorter by an equation that is nearly true. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (* 0 (+ x #))                           | infinity
          (- (+ x #) #)                           | rounding
          (/ (* x #) #)                           | a division by zero
          (pow (h# x) 0)                          | a dropped call that may fail
          (repeat (h# x) 1 (M (/ # y) 0 0 0))     | a dropped division
          (not (not (h# x)))                      | a value that is not true or false
          (T (h# x) (M 1 6.28319 0 0))            | a rounded angle
          (+ (* 1 (h# x)) (* "ab" 2))             | another operator of that name
          """)
  void whatIsNearlyTrueIsNot(String code, String catchIs) throws IOException {
    folder.write("a.rfn", uses(code));
    assertThat(proposed()).as(catchIs).noneMatch(it -> it.matches(".*=> (\\?.|\\d)"));
  }

  @Test
  void aDefinitionIsTriedOnTheNumbersThatItTests() throws IOException {
    String calls = uses("(keep (h# x))");
    folder.write("a.rfn", "(define (keep n) (+ n 0))\n" + calls);
    assertThat(proposed()).anyMatch(it -> it.endsWith(": (keep ?a) => ?a"));
    for (String test : List.of("(= n 4711)", "(= (* n 7) 4711)")) {
      folder.write("a.rfn", "(define (keep n) (if " + test + " 0 n))\n" + calls);
      assertThat(proposed()).isEmpty();
    }
  }

  private static String cones(String body) {
    return IntStream.range(0, 12)
        .mapToObj(n -> "(define (cone%d a) %s)\n".formatted(n, body.replace("#", "" + n)))
        .collect(Collectors.joining());
  }

  @Test
  void aGateThatTheProjectDefinesCanBeBroughtIn() throws IOException {
    String gates =
        """
        (define (inv a) (if a #f #t))
        (define (both a b) (if a b #f))
        (define (either a b) (inv (both (inv a) (inv b))))
        """;
    folder.write("a.rfn", gates + cones("(inv (both (inv a) (inv in#)))"));
    Path rules = folder.path("found.rewrites");
    refrain("equations", root, "--operators", "either", "--out", rules).done();
    assertThat(folder.read("found.rewrites")).contains("Checked on all 4 cases", "(either ?");
    refrain("learn", root, "--write").done();
    assertThat(folder.read("a.rfn")).startsWith(gates).contains("(define (cone3 a) (either ");
  }

  @Test
  void aDeclaredLanguageNeedsMeanings() throws IOException {
    folder.write("refrain.json", "{\"dialects\": [\"logic.dialect\"]}");
    folder.write("logic.dialect", LOGIC);
    folder.write(
        "a.lg",
        cones("(both (flip (flip a)) in#)").replaceAll("define \\((\\w+) a\\)", "gate $1 [a]"));
    assertThat(refusal("equations", root))
        .contains("no operator here has a known meaning", "flip", "[meanings] in logic.dialect");
    folder.write(
        "logic.dialect", LOGIC + "[meanings]\n(both a b) = (and a b)\n(flip a) = (NOT a)\n");
    assertThat(proposed()).contains("double-flip: (flip (flip ?a)) => ?a");
    assertThat(refusal("equations", root, "--operators", "either"))
        .contains("'either' has no known meaning");
    folder.write("laws.rewrites", "wrong: (flip ?a) => ?a\n");
    assertThat(refrain("check", root).out()).contains("the equation 'wrong' is false");
  }

  @Test
  void signalsAreComparedAsFunctions() {
    assertThat(refrain("equations", sample("synth"), "--no-rules").done())
        .contains("mix-commutes: (mix ?a ?b) => (mix ?b ?a)");
  }

  @Test
  void anOperatorThatAnotherLanguageUsesIsLeftAlone() throws IOException {
    folder.write("refrain.json", "{\"dialects\": [\"logic.dialect\"]}");
    folder.write("logic.dialect", LOGIC);
    folder.write("a.rfn", uses("(+ (* 1 (h# x)) 0)"));
    folder.write("b.lg", "(gate g [a] (* 1 a))\n");
    assertThat(proposed()).containsExactly("add-identity: (+ ?a 0) => ?a");
  }

  @Test
  void outReplacesOnlyAProposalThatIsNotInEffect() throws IOException {
    Path source = folder.write("p/a.rfn", uses("(* 1 (h# x))"));
    Path out = folder.path("out.rewrites");
    for (int run = 0; run < 2; run++) {
      assertThat(refrain("equations", source, "--out", out).done()).startsWith("Wrote 1 equation");
    }
    assertThat(refusal("equations", source, "--out", out, "--rules", out))
        .contains("would overwrite");
    assertThat(refusal("equations", source, "--out", source)).contains("not a source file");
    Path own = folder.write("own.rewrites", "mine: a => b\n");
    assertThat(refusal("equations", source, "--out", own)).contains("would overwrite");
  }

  @Test
  void codeWithEffectsTakesNoEquations() throws IOException {
    folder.write("a.scm", "(display (* 1 2))\n");
    assertThat(refusal("equations", root)).contains("languages without effects");
  }
}
