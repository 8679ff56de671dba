package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.testing.NoRejections;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(NoRejections.class)
class AssociatingOperatorsTest extends Cli {
  private static final String SITES =
      """
      (all p (big 1 2 3) q (small 4 5 6))
      (all (small 4 5 6) (all r (big 1 2 3)))
      (all s (big 1 2 3) (small 4 5 6) t)
      (all (all u (big 1 2 3)) (small 4 5 6))
      """;

  private String learned(String law) throws IOException {
    folder.write("main.rfn", SITES);
    folder.write("laws.rewrites", law);
    refrain("learn", root, "--write", "--max-abstractions", 1, "--max-arity", 0).done();
    return folder.read("main.rfn");
  }

  @Test
  void operandsThatCommuteAreSharedInAnyOrder() throws IOException {
    assertThat(learned("law: all associates and commutes"))
        .containsOnlyOnce("(big 1 2 3)")
        .containsOnlyOnce("(small 4 5 6)");
  }

  @Test
  void otherOperandsAreSharedOnlyAsARun() throws IOException {
    String text = learned("law: all associates");
    refrain("expand", root, "--write").done();
    assertThat(text).contains("define");
    assertThat(operands(folder.read("main.rfn"))).isEqualTo(operands(SITES));
  }

  private static String operands(String text) {
    return text.replaceAll("all|[()\\s]", "");
  }

  @Test
  void aLawNeedsAnOperator() throws IOException {
    folder.write("main.rfn", SITES);
    folder.write("laws.rewrites", "law: 5 associates");
    assertThat(refusal("learn", root))
        .contains("laws.rewrites:1:6")
        .contains("the name of an operator");
  }
}
