package dev.refrain.benchmarks.authors;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InlinedCopyTest {
  private static final String SHOP =
      """
      (define-module (shop) #:export (net-price one other))

      ;; Takes off the rebate.
      (define (net-price x)
        "The amount to pay."
        (if (> x 100) (- x (* x 1/10) (min x 5)) (if (< x 0) (error "net-price: negative" x) x)))

      ;; See net-price.
      (define (one a) (list (net-price a) 'net-price))
      (define (other b) (vector 1 (net-price b)))
      """;

  @TempDir Path root;

  @Test
  void aHelperGoesWithoutATraceAndIsKnownAgainByItsBody() throws IOException {
    Files.writeString(Files.createDirectory(root.resolve("code")).resolve("shop.scm"), SHOP);

    InlinedCopy copy = InlinedCopy.make(root.resolve("code"), root.resolve("copy"));

    assertThat(Files.readString(root.resolve("copy/shop.scm")))
        .contains("(min a 5)", "(min b 5)", "one other))")
        .doesNotContain("net-price", "rebate", "amount");
    Function same =
        new Function(
            "gross-price",
            List.of("a"),
            "(if (> a 100) (- a (* a 1/10) (min a 5)) (if (< a 0) (error \"x: negative\" a) a))");
    Function part = new Function("price", List.of("a"), "(- a (* a 1/10) (min a 5))");
    assertThat(Recovery.among(copy.helpers(), List.of(part))).isEmpty();
    assertThat(Recovery.among(copy.helpers(), List.of(part, same)))
        .map(Recovery::nameScore)
        .containsExactly(0.5);
  }
}
