package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The names and the layout of new functions. */
class NewCodeTest extends Cli {
  /** What is learned from copies of some code, with one of the fillers for each {@code @}. */
  private String learned(String file, String code, String... fillers) throws IOException {
    String header = file.endsWith(".scm") ? "(define-module (m))\n" : "";
    folder.write(
        file,
        Stream.of(fillers)
            .map(it -> code.replace("@", it))
            .collect(Collectors.joining("\n", header, "\n")));
    return refrain("learn", folder.path(file), "--max-abstractions", 1).done();
  }

  @Test
  void aFunctionIsNamedAsItsSitesAre() throws IOException {
    assertThat(
            learned(
                "a.rfn",
                "(define (mean-@ rows) (/ (fold + 0 (map @ rows)) (length rows)))",
                "age",
                "mark",
                "price"))
        .contains("(define (mean-by proc rows)");
  }

  @Test
  void aParameterIsNamedForWhatReceivesIt() throws IOException {
    assertThat(
            learned(
                "a.rfn",
                "(notify (team \"t@\") (after (minutes @)) (level high) (via mail sms))",
                "5",
                "10",
                "20"))
        .containsPattern("\\(define \\(notify-\\S+ team-name minutes-value\\)");
  }

  @Test
  void parametersOfOneKindAreToldApart() throws IOException {
    assertThat(learned("a.rfn", "(beside (frame a@ 1 2 3) (frame b@ 4 5 6))", "1", "2", "3"))
        .contains("(define (frame-beside part frame-part)");
  }

  @Test
  void anIdiomGivesItsVerb() throws IOException {
    String user = "(define (f@ options) %s @)";
    String[] users = {"1", "2", "3", "4", "5", "6"};
    String check =
        "(unless (and (list? options) (even? (length options)) (< 0 (length options) 40) (symbol? (car options))) (error \"odd\" options))";
    assertThat(learned("a.scm", user.formatted(check), users))
        .contains("(define (check-options options)");
    String optional =
        "(if (null? options) \"\" (string-append \"[\" (string-pad (car options) 12) \"|\" (make-string 3 #\\-) \"]\" \" \"))";
    assertThat(learned("a.scm", user.formatted(optional), users))
        .contains("(define (format-options options)");
  }

  @Test
  void bindingsAndLongBranchesGetLinesOfTheirOwn() throws IOException {
    String site =
        "(let ((low (min a 10)) (high (max a 20))) (if (< low high) (list low high 'rising) (list high low 'falling)))";
    assertThat(learned("a.rfn", "(define (f@ a) " + site + ")", "1", "2", "3"))
        .contains(
            """
              (let ((low (min a 10))
                    (high (max a 20)))
                (if (< low high)
                    (list low high 'rising)
                    (list high low 'falling))))
            """);
  }
}
