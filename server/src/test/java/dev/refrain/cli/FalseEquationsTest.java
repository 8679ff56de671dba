package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Outcome;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FalseEquationsTest extends Cli {
  private static final String MESSAGE =
      "the equation 'swap' is false: with ?a = 2, ?b = 3, the left side is -1 and the right side is 1";

  @BeforeEach
  void writeOneFalseEquation() throws IOException {
    folder.write("a.rfn", "(define (gap a b) (- a b))\n");
    folder.write("laws.rewrites", "zero: (gap ?a ?a) => 0\nswap: (gap ?a ?b) => (gap ?b ?a)\n");
  }

  @Test
  void checkFailsWithTheExample() {
    Outcome outcome = refrain("check", root);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).startsWith(root + "/laws.rewrites:2:1: warning: " + MESSAGE);
    assertThat(refrain("check", root, "--format", "json").out())
        .containsOnlyOnce("\"rule\": \"false-equation\"")
        .contains(MESSAGE);
    assertThat(refrain("check", root, "--format", "sarif").out())
        .contains("\"ruleId\": \"false-equation\"", "\"id\": \"false-equation\"", MESSAGE);
  }

  @Test
  void onlyTheEquationsInUseAreTried() throws IOException {
    refrain("check", root, "--no-rules").done();
    assertThat(refrain("check", root, "--rules", folder.write("other", "one: 1 => 2")).out())
        .startsWith(root + "/other:1:1: warning: the equation 'one' is false")
        .doesNotContain("swap");
  }
}
