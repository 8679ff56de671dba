package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.testing.Guile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each program has sites that are safe to rewrite, beside sites that only look the same. */
class SchemeHazardsTest extends Cli {
  private static final Folder HAZARDS =
      Folder.CHECKOUT.folder("server/src/test/resources/scheme/hazards");

  static Stream<String> hazards() {
    return HAZARDS.contents().keySet().stream()
        .map(file -> Path.of(file).getName(0).toString())
        .distinct();
  }

  @ParameterizedTest
  @MethodSource("hazards")
  void printsTheSameOnceLearnedAndOnceExpanded(String hazard) throws Exception {
    for (String file : HAZARDS.folder(hazard).contents().keySet()) {
      folder.write(file, HAZARDS.folder(hazard).read(file));
    }
    keepsItsOutput(folder);
  }

  @Test
  void soDoesTheSample() throws Exception {
    keepsItsOutput(copySample("scheme", "sample"));
  }

  private static void keepsItsOutput(Folder project) throws IOException, InterruptedException {
    String printed = output(project);
    Map<String, String> written = project.contents();
    assertThat(printed).isNotBlank();

    refrain("learn", project.root(), "--write").done();
    assertThat(project.contents()).isNotEqualTo(written);
    assertThat(output(project)).as("learned: %s", project.contents()).isEqualTo(printed);

    refrain("expand", project.root(), "--write").done();
    assertThat(output(project)).as("expanded: %s", project.contents()).isEqualTo(printed);
  }

  private static String output(Folder project) throws IOException, InterruptedException {
    return Guile.run(project.root(), "-L", ".", "-x", ".sld", "main.scm");
  }
}
