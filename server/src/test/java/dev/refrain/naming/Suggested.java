package dev.refrain.naming;

import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.Suggestions;
import dev.refrain.rewrite.Options;
import dev.refrain.term.Cancellation;
import dev.refrain.testing.Fixture;
import java.nio.file.Path;
import java.util.List;

/** The function that is suggested for a fixture. */
final class Suggested {
  /** Starts a file that is a module, whose names need no prefix. */
  static final String MODULE = "-- m.scm --\n(define-module (m))\n";

  private Suggested() {}

  static Suggestions all(String fixture) {
    return Suggestions.of(
        Fixture.of(fixture).program(), new Options(Path.of("library.rfn"), 7, List.of()));
  }

  static Extraction best(String fixture) {
    return all(fixture).all(1, any -> true, Cancellation.NEVER).get(0);
  }

  static String name(String fixture) {
    return best(fixture).name();
  }

  /** With spaces between them. */
  static String parameters(String fixture) {
    return String.join(" ", best(fixture).parameters());
  }

  /** Copies of some code. Each row has the words, between bars, for its {@code %s} in turn. */
  static String copies(String code, String... rows) {
    StringBuilder text = new StringBuilder();
    for (String row : rows) {
      text.append(code.formatted((Object[]) row.split("\\|", -1))).append('\n');
    }
    return text.toString();
  }
}
