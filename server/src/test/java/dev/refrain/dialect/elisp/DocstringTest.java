package dev.refrain.dialect.elisp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DocstringTest {
  @Test
  void callersThatDoNotFitOnTheFirstLineGoBelowIt() {
    List<String> callers =
        List.of("a-package-with-long-names-show-this", "a-package-with-long-names-show-that");
    assertThat(Docstring.of(List.of("n"), callers))
        .isEqualTo(
            """
            "Internal subroutine.
            Its callers include `a-package-with-long-names-show-this' and
            `a-package-with-long-names-show-that'.
            The caller supplies N."\
            """);
  }
}
