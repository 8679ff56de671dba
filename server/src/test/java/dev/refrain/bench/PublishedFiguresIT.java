package dev.refrain.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.refrain.Folder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged program reaches the published sizes, as an independent judge counts them. */
class PublishedFiguresIT {
  @TempDir Path scratch;
  private Data data;

  @BeforeEach
  void findData() {
    String root = System.getProperty("refrain.data", "");
    assumeFalse(root.isEmpty(), "skipped: refrain.data names no folder of corpora");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    data =
        new Data(
            Path.of(root),
            new Folder(scratch),
            List.of(java, "-XX:TieredStopAtLevel=1", "-jar", System.getProperty("refrain.jar")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "paper", "best"})
  void thePapersRunningExample(String search) throws IOException, InterruptedException {
    String options = "--max-arity 2 --max-abstractions 1 --search " + search;
    Path clean = data.corpus("drawings/polygons-clean.rfn");
    assertThat(
            data.learn(data.corpus("drawings/polygons.rfn"), null, "babble", options).sizeAfter())
        .isEqualTo(72);
    assertThat(data.learn(clean, null, "babble", options).sizeAfter()).isEqualTo(81);
    assertThat(
            data.learn(clean, data.corpus("drawings/nuts-bolts.rewrites"), "babble", options)
                .sizeAfter())
        .isEqualTo(72);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "paper"})
  void theDrawingCorpora(String search) throws IOException, InterruptedException {
    for (Drawing corpus : Drawing.ALL) {
      assertThat(corpus.learn(data, search, false).sizeAfter())
          .isLessThanOrEqualTo(corpus.babble());
      assertThat(corpus.learn(data, search, true).sizeAfter())
          .isLessThanOrEqualTo(corpus.babbleWithEquations() * 103 / 100);
    }
  }

  @Test
  void theBestSearchBeatsBabbleOnWheelsWhateverTheNumberOfCores()
      throws IOException, InterruptedException {
    Drawing wheels = Drawing.ALL.get(1);
    assertThat(wheels.learn(data, "best", true).sizeAfter())
        .isLessThan(wheels.babbleWithEquations())
        .isEqualTo(wheels.learn(data.pinnedToOneCore(), "best", true).sizeAfter());
  }

  @Test
  void researchCorporaInlineBack() throws IOException, InterruptedException {
    assertThat(
            data.learn(data.corpus("stitch/wheels.json"), null, "atoms", "--max-arity 2")
                .sizeAfter())
        .isLessThan(4_579);
    Path task = data.corpus("dreamcoder/list/run1-bench006_it8.json");
    assertThat(
            data.learn(task, data.corpus("dreamcoder/list.rewrites"), "babble", "--max-arity 2")
                .sizeAfter())
        .isLessThan(774);
  }
}
