package dev.refrain.copies;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.Outcome;
import dev.refrain.cli.Cli;
import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.file.Line;
import dev.refrain.dialect.file.Section;
import dev.refrain.testing.Fixture;
import dev.refrain.testing.NoRejections;
import dev.refrain.testing.Runner;
import dev.refrain.testing.WrittenProject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Copies that differ in their wording share a function, and the real implementation agrees. */
@ExtendWith(NoRejections.class)
class RewordedCopiesTest {
  /**
   * @param prelude defines {@code say}, which prints a tag and gives a value
   * @param function is given a name and the code that differs; it uses {@code x} and {@code y}
   * @param trial prints what a call gives, or that it fails
   */
  record Language(
      String file, Runner runner, String prelude, String function, String trial, String values) {
    @Override
    public String toString() {
      return file;
    }
  }

  private static final Language SCHEME =
      new Language(
          "main.scm",
          Runner.GUILE,
          "(use-modules (srfi srfi-1))\n(define (say tag x) (display tag) x)\n",
          "(define (%s x y)\n  (let ((r %s))\n    (say ¤ (vector r (list x y ¤) (cons y x) (equal? x y) (list r r)))))\n",
          "(for-each (lambda (v) (write (catch #t (lambda () (%s v 7)) (lambda e 'fails)))) '%s) (newline)\n",
          "(#f 0 2.5 ((1 2) 3 4))");
  private static final Language EMACS =
      new Language(
          "main.el",
          Runner.EMACS,
          ";;; -*- lexical-binding: t -*-\n(defun say (tag x) (princ tag) x)\n",
          "(defun %s (x y)\n  (let ((r %s))\n    (say ¤ (vector r (list x y ¤) (cons y x) (equal x y) (list r r)))))\n",
          "(dolist (v '%2$s) (prin1 (condition-case nil (%1$s v 7) (error 'fails)))) (terpri)\n",
          "(nil 0 2.5 ((1 2) 3 4))");
  private static final Language CLOJURE =
      new Language(
          "main.clj",
          Runner.CLOJURE,
          "(ns main)\n(defn say [tag x] (print tag) x)\n",
          "(defn %s [x y]\n  (let [r %s]\n    (say ¤ (vector r (list x y ¤) (vector y x) (= x y) (list r r)))))\n",
          "(doseq [v %2$s] (pr (try (%1$s v 7) (catch Exception e :fails)))) (println)\n",
          "[nil false 0 2.5 [[1 2] 3 4]]");

  @TempDir Path root;

  static List<Language> languages() {
    return List.of(SCHEME, EMACS, CLOJURE);
  }

  /** Each side has operands that print, so a change in their order or number would show. */
  private static String filled(String side) {
    return side.replace("?b ...", "(say 2 y) (say 3 x)")
        .replaceAll("\\?[anx]", "(say 1 x)")
        .replace("?b", "(say 2 y)")
        .replace("?c", "(say 3 x)");
  }

  private static String pair(Language language, String name, String one, String other) {
    return (language.function.formatted("first-" + name, one)
            + language.function.formatted("second-" + name, other))
        .replace("¤", "\"" + name + "\"");
  }

  private String run(Language language, String text) throws Exception {
    language.runner.assumeInstalled();
    new Folder(root).write(language.file, text);
    List<String> command = new ArrayList<>(language.runner.command());
    command.add(language.file);
    return Outcome.of(root, "", command.toArray(String[]::new)).done();
  }

  private String learned(Language language, String functions, Object... options) throws Exception {
    Folder folder = new Folder(root);
    folder.write(language.file, language.prelude + functions);
    Object[] command =
        Stream.concat(Stream.of("learn", root, "--write"), Stream.of(options)).toArray();
    String equations = Cli.refrain(command).done().replaceAll("(?s).*?(equations [^\\n]*|$)", "$1");
    return equations + folder.read(language.file);
  }

  @ParameterizedTest
  @MethodSource("languages")
  void eachEquationJoinsItsTwoSidesAndKeepsWhatTheyDo(Language language) throws Exception {
    StringBuilder before = new StringBuilder(language.prelude);
    StringBuilder after = new StringBuilder(language.prelude);
    Dialect dialect = Fixture.of("-- " + language.file + " --\n").program().dialect();
    int number = 0;
    for (Line row : dialect.file().rows(Section.EQUATIONS)) {
      String[] parts = row.text().split(": | <=> ", -1);
      // Guile has no add1, so there it would be a guess.
      if (!row.text().matches(".*(add1|sub1).*")) {
        for (int first = 1; first <= 2; first++) {
          String name = "f" + number++;
          String text = pair(language, name, filled(parts[first]), filled(parts[3 - first]));
          String learned = learned(language, text);
          assertThat(learned)
              .as(row.text())
              .containsOnlyOnce("(say 1 x)")
              .contains("equations " + parts[0]);
          String trials =
              language.trial.formatted("first-" + name, language.values)
                  + language.trial.formatted("second-" + name, language.values);
          before.append(text).append(trials);
          after
              .append(
                  learned.substring(learned.indexOf(language.prelude) + language.prelude.length()))
              .append(trials);
        }
      }
    }
    assertThat(run(language, after.toString()))
        .contains("fails")
        .isEqualTo(run(language, before.toString()));
  }

  @Test
  void threadedAndNestedCallsAreCopies() throws Exception {
    String threaded = "(-> x (say y) str (subs 1) count)";
    for (String other :
        List.of("(count (subs (str (say x y)) 1))", "(-> (say x y) str (subs 1) count)")) {
      assertThat(learned(CLOJURE, pair(CLOJURE, "f", threaded, other)))
          .containsOnlyOnce("subs")
          .contains(threaded, "equations threading");
      assertThat(learned(CLOJURE, pair(CLOJURE, "f", other, threaded)))
          .containsOnlyOnce("subs")
          .contains(other);
    }
  }

  @Test
  void theValueOfTheOtherThreadingMacroGoesElsewhere() throws Exception {
    String text = pair(CLOJURE, "f", "(-> x (say y) str)", "(->> x (say y) str)");
    String trial = "(pr (first-f 1 2) (second-f 1 2))";
    String after = learned(CLOJURE, text).replaceFirst("equations threading.*\n", "");
    assertThat(after).doesNotContain("->>");
    assertThat(run(CLOJURE, after + trial)).isEqualTo(run(CLOJURE, CLOJURE.prelude + text + trial));
  }

  @Test
  void aDifferenceInsideRewordedCodeBecomesAParameter() throws Exception {
    String text =
        pair(SCHEME, "f", "(unless x (say 'left (1+ y)))", "(if (not x) (say 'right (+ y 1)))");
    assertThat(learned(SCHEME, text))
        .containsOnlyOnce("(1+ y)")
        .doesNotContain("(not x)", "lambda")
        .contains("'left", "'right");
  }

  @Test
  void aWordWithItsOwnDefinitionIsNotReworded() throws Exception {
    String text = pair(SCHEME, "f", "(say x (1+ y))", "(say x (+ y 1))");
    for (String own :
        List.of(
            "(define (1+ n) (+ n 2))\n",
            "(set! 1+ -)\n",
            "(use-modules (oop goops))\n(define-method (+ (a <string>) b) a)\n")) {
      assertThat(learned(SCHEME, own + text)).as(own).contains("(1+ y)", "(+ y 1)");
    }
    String unless = "(define-syntax-rule (unless a b) (if a b 0))\n";
    assertThat(learned(SCHEME, unless + pair(SCHEME, "f", "(unless x y)", "(when (not x) y)")))
        .doesNotContain("equations");
  }

  @Test
  void aCopyWithOneStatementMoreIsReportedAsSimilar() {
    String form =
        "(define (%s xs) (let ((n (length xs))) (when (> n 2) (display (car xs)) %s (display (cadr xs))) (append (reverse xs) (list n (* n n)))))\n";
    String shorter = "-- main.scm --\n" + form.formatted("f", "");
    assertThat(WrittenProject.of(shorter + form.formatted("g", "(newline)")).reasons())
        .containsExactly("only one of them has '(newline)'");
    assertThat(WrittenProject.of(shorter + form.formatted("g", "(newline) (newline)")).reasons())
        .isEmpty();
  }

  @Test
  void noRulesSwitchesThemOff() throws Exception {
    String text = pair(SCHEME, "f", "(say x (1+ y))", "(say x (+ y 1))");
    assertThat(learned(SCHEME, text, "--no-rules")).contains("(1+ y)", "(+ y 1)");
  }
}
