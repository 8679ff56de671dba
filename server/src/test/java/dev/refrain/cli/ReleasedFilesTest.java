package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Version 0.1.0 wrote the baseline and the comments, when it gave the functions other names. */
class ReleasedFilesTest extends Cli {
  private static final Folder RELEASED =
      Folder.CHECKOUT.folder("server/src/test/resources/released");

  private static String check(Path code, Object... options) {
    Object[] words = {"check", code, "--all", "--min-savings", 1};
    Outcome outcome = refrain(Stream.concat(Stream.of(words), Stream.of(options)).toArray());
    return outcome.out();
  }

  @Test
  void theCopiesAreFoundUnderOtherNames() {
    assertThat(check(RELEASED.path("code")))
        .endsWith("4 findings.\n")
        .doesNotContain("oldest-or-heaviest", "open-impl", "first-or-last");
  }

  @Test
  void itsCommentsSilenceThem() {
    assertThat(check(RELEASED.path("ignored"))).isEqualTo("No findings.\n");
  }

  @Test
  void itsBaselineLeavesThemOutEvenInFilesWithOtherNames() throws IOException {
    Path baseline = RELEASED.path("baseline.json");
    assertThat(check(RELEASED.path("code"), "--baseline", baseline)).isEqualTo("No findings.\n");

    for (String file : new String[] {"stock.scm", "pages.el"}) {
      folder.write("moved-" + file, RELEASED.read("code/" + file));
    }
    assertThat(check(root)).endsWith("2 findings.\n");
    assertThat(check(root, "--baseline", baseline)).isEqualTo("No findings.\n");
  }
}
