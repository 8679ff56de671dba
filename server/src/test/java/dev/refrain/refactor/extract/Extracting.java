package dev.refrain.refactor.extract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.program.Program;
import dev.refrain.program.Sizes;
import dev.refrain.refactor.suggest.Approach;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Measure;
import dev.refrain.testing.Fixture;
import dev.refrain.testing.Terms;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Runs extraction on fixtures. */
final class Extracting {
  private static final Pattern DEFINED = Pattern.compile("\\(define \\(?([^\\s()]+)[ )]");

  private Extracting() {}

  static Options options(Fixture fixture, String equations) {
    return new Options(Path.of("library.rfn"), 4, Terms.rules(equations, fixture.program()));
  }

  static Suggestions suggestions(Fixture fixture, String equations) {
    return Approach.suggestions(fixture.program(), options(fixture, equations));
  }

  /** The extractions at the cursor, each seen to save what it says. */
  static List<Extraction> at(Fixture fixture, String equations) {
    List<Extraction> found =
        suggestions(fixture, equations).at(fixture.cursor(), 3, Cancellation.NEVER);
    for (Extraction extraction : found) {
      Program after = extraction.change().apply(fixture.program());
      assertThat(Sizes.of(after, Measure.ATOMS)).isEqualTo(extraction.sizeAfter());
      assertThat(new Fixture(after, fixture.cursor(), "\n").text(extraction.namePlace()))
          .isEqualTo(extraction.name());
    }
    return found;
  }

  static Extraction best(Fixture fixture) {
    return at(fixture, "").get(0);
  }

  /**
   * Asserts what the best extraction at the cursor does, under each kind of line ending, whatever
   * it calls the function.
   */
  static void extracts(String before, String after) {
    String expected =
        DEFINED
            .matcher(after)
            .results()
            .filter(it -> !before.contains(it.group()))
            .map(it -> it.group(1))
            .findFirst()
            .orElseThrow();
    String renamed =
        after.replaceAll(
            "(?<=[()\\s])" + Pattern.quote(expected) + "(?=[()\\s])",
            best(Fixture.of(before)).name());
    Fixture.applies(fixture -> best(fixture).change(), before, renamed);
  }
}
