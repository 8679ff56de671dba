package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Learning changes no picture. Unlike inlining, this runs the code. */
class SameDrawingsTest extends Cli {
  @Test
  void theSample() {
    assertDrawsTheSame(sample("drawings"), 9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nuts-bolts", "dials", "wheels", "furniture"})
  void thePapersCorpora(String name) {
    String data = System.getProperty("refrain.data", "");
    Path corpora = Path.of(data, "corpora");
    assumeTrue(Files.isDirectory(corpora), "skipped: refrain.data names no folder with corpora/");
    assertDrawsTheSame(corpora.resolve("drawings/" + name + ".rfn"), 250);
  }

  private void assertDrawsTheSame(Path input, int pictures) {
    refrain("draw", input, "--out", folder.path("before")).done();
    assertThat(refrain("learn", input, "--out", folder.path("learned")).done()).contains("Learned");
    refrain("draw", folder.path("learned"), "--out", folder.path("after")).done();
    assertThat(folder.folder("after").contents())
        .hasSize(pictures)
        .isEqualTo(folder.folder("before").contents());
  }
}
