package dev.refrain.benchmarks.judge;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgeTest {
  private static final String SWAP = "swap: (+ ?a ?b) => (+ ?b ?a) // a comment\n";

  @TempDir Path folder;

  private Judge.Sizes sources(String input, String result, Judge.Cost cost) throws IOException {
    return Judge.of(write("a.rfn", input), write("b.rfn", result), cost, write("e", SWAP));
  }

  /** The result has one function, {@code f}, of one parameter. */
  private Judge.Sizes corpus(String input, String body, String result, Judge.Cost cost)
      throws IOException {
    Map<String, Object> function = Map.of("name", "f", "arity", 1, "body", body);
    Map<String, Object> report =
        Map.of("abstractions", List.of(function), "rewritten", List.of(result));
    Gson gson = new Gson();
    return Judge.of(
        write("a.json", gson.toJson(List.of(input))), write("b", gson.toJson(report)), cost, null);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (g 1.0 a) (g 1 b)            | (define (f x) (g 1 x)) (f a) (f b) ; done                       | 6 | 9 | 12
          (lambda (y) (g (h y) y))     | (define (f k) (lambda (z) (g (k z) z))) (f (lambda (w) (h w))) | 6 | 13 | 15
          (g (+ (+ a b) c))            | (g (+ c (+ b a)))                                               | 6 | 6 | 7
          (define (loop x) (loop x))   | (define (loop y) (loop y))                                      | 4 | 4 | 6
          (let ((x (g a))) (h x))      | (define k (g a)) (h k)                                          | 6 | 5 | 6
          """)
  void sourcesThatInlineBackAreCounted(
      String input, String result, int before, int after, int forBabble) throws IOException {
    assertThat(sources(input, result, Judge.Cost.ATOMS)).isEqualTo(new Judge.Sizes(before, after));
    assertThat(sources(input, result, Judge.Cost.BABBLE).after()).isEqualTo(forBabble);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (g a b)                  | (define (f x y) (g y x)) (f a b)              | changed
          (lambda (y) (g y))       | (define (f x) (lambda (y) (g x))) (f y)       | changed
          (* a b)                  | (* b a)                                       | changed
          (g a b)                  | ((g a) b)                                     | changed
          (define (k x) (g x))     | (define (k x) (h x))                          | changed, first k
          (define k a)             | (define j a)                                  | k is no longer defined
          (g a) (g b)              | (g a)                                         | 2 programs became 1
          (g a)                    | (define (f x) (f x)) (f a)                    | f calls itself
          (g a)                    | (define f a) (define f b) (g f)               | f is defined twice
          """)
  void changedSourcesAreRejected(String input, String result, String reason) {
    assertThatThrownBy(() -> sources(input, result, Judge.Cost.ATOMS))
        .isInstanceOf(Rejected.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (lam (lam (g $0 $1_2)))     | (lam (g $0 #0))      | (lam (f $0_2))       | 5 | 9 | 13
          (lam (g (h $0 $4)))         | (lam (g (#0 $0)))    | (f (lam (h $0 $4)))  | 5 | 11 | 17
          k (g a) '(' #(lambda $0)    | (g #0)               | (k (f a) '(' #(lambda $0)) | 5 | 9 | 15
          """)
  void corporaThatInlineBackAreCounted(
      String input, String body, String result, int before, int after, int forBabble)
      throws IOException {
    assertThat(corpus(input, body, result, Judge.Cost.ATOMS))
        .isEqualTo(new Judge.Sizes(before, after));
    assertThat(corpus(input, body, result, Judge.Cost.BABBLE).after()).isEqualTo(forBabble);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (lam (g $0))     | (lam (g #0))       | (f $0)
          (lam (g $0_1 a)) | (lam (g $0 #0))    | (f a)
          (lam_1 (g a))    | (lam (g #0))       | (f a)
          (g 1. a)         | (g 1 #0)           | (f a)
          (g $0 a)         | (g $0 #0)          | (f a)
          """)
  void changedCorporaAreRejected(String input, String body, String result) {
    assertThatThrownBy(() -> corpus(input, body, result, Judge.Cost.ATOMS))
        .isInstanceOf(Rejected.class);
  }

  @Test
  void itSharesNoCodeWithTheLearner() {
    String own = Judge.class.getPackageName();
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(own, "java..", "com.google.gson..", "org.jspecify..", "")
        .check(
            new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages(own));
  }
}
