package dev.refrain.refactor.extract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.program.graph.Setup;
import dev.refrain.refactor.suggest.Approach;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Cancellation;
import dev.refrain.testing.Fixture;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** "Use existing function" where effects and the order of loading matter. */
class SchemeReuseTest {
  private static final String SUM = "(define (sum-of-squares x y) \"Adds.\" (+ (* x x) (* y y)))\n";

  private static List<String> offered(String files) {
    Fixture fixture = Fixture.of(files);
    Path library = Path.of("shared.scm");
    return Approach.suggestions(
            fixture.program().with(Setup.DEFAULT.withLibrary(library), fixture.program().sources()),
            new Options(library, 4, List.of()))
        .reuseAt(fixture.cursor(), Cancellation.NEVER)
        .stream()
        .map(reuse -> reuse.sites().get(0).call())
        .toList();
  }

  @Test
  void anArgumentThatIsWrittenTwiceMustHaveNoEffect() {
    assertThat(offered("-- a.scm --\n" + SUM + "$0(+ (* 3 3) (* 4 4))"))
        .containsExactly("(sum-of-squares 3 4)");
    assertThat(offered("-- a.scm --\n" + SUM + "$0(+ (* (read) (read)) (* 4 4))")).isEmpty();
  }

  @Test
  void theFunctionMustHaveLoaded() {
    String site = "$0(+ (* 3 3) (* 4 4))\n";
    assertThat(offered("-- a.scm --\n" + site + SUM)).isEmpty();
    assertThat(offered("-- a.scm --\n" + SUM + "-- b.scm --\n" + site)).isEmpty();
    assertThat(offered("-- shared.scm --\n" + SUM + "-- b.scm --\n" + site)).hasSize(1);
  }
}
