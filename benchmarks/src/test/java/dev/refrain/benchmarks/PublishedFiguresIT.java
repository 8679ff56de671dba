package dev.refrain.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.google.gson.Gson;
import dev.refrain.benchmarks.data.Corpora;
import dev.refrain.benchmarks.judge.Judge.Cost;
import dev.refrain.benchmarks.measure.Launcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged program reaches the published sizes, as the judge counts them. */
class PublishedFiguresIT {
  @TempDir Path scratch;
  private Corpora corpora;
  private Launcher refrain;

  @BeforeEach
  void findData() {
    String root = System.getProperty("refrain.data", "");
    assumeFalse(root.isEmpty(), "skipped: refrain.data names no folder of corpora");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    corpora = Corpora.in(Path.of(root), scratch);
    refrain =
        new Launcher(
            "Refrain",
            List.of(java, "-XX:TieredStopAtLevel=1", "-jar", System.getProperty("refrain.jar")),
            scratch);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "paper", "best"})
  void thePapersRunningExample(String search) throws IOException, InterruptedException {
    assertThat(sizeWithOneFunction("polygons", null, search)).isEqualTo(72);
    assertThat(sizeWithOneFunction("polygons-clean", null, search)).isEqualTo(81);
    assertThat(
            sizeWithOneFunction("polygons-clean", corpora.drawingEquations("nuts-bolts"), search))
        .isEqualTo(72);
  }

  private int sizeWithOneFunction(String name, @Nullable Path rules, String search)
      throws IOException, InterruptedException {
    String options = "--max-arity 2 --max-abstractions 1 --search " + search;
    return refrain.learn(corpora.drawings(name), rules, Cost.BABBLE, options).sizeAfter();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "paper"})
  void theDrawingCorpora(String search) throws IOException, InterruptedException {
    BesideBabble drawings = new BesideBabble(corpora, refrain);
    for (BesideBabble.Published babble : BesideBabble.CORPORA) {
      assertThat(drawings.learn(babble.name(), search, false).sizeAfter())
          .isLessThanOrEqualTo(babble.plain());
      assertThat(drawings.learn(babble.name(), search, true).sizeAfter())
          .isLessThanOrEqualTo(babble.withEquations() * 103 / 100);
    }
  }

  @Test
  void theBestSearchBeatsBabbleOnWheelsWhateverTheNumberOfCores()
      throws IOException, InterruptedException {
    BesideBabble onOneCore = new BesideBabble(corpora, refrain.pinnedToOneCore());
    assertThat(new BesideBabble(corpora, refrain).learn("wheels", "best", true).sizeAfter())
        .isLessThan(BesideBabble.CORPORA.get(1).withEquations())
        .isEqualTo(onOneCore.learn("wheels", "best", true).sizeAfter());
  }

  @Test
  void equationsThatNeverSaturateBringTheFastSearchUpToEStitch()
      throws IOException, InterruptedException {
    Circuits circuits = new Circuits(corpora, refrain);
    assertThat(circuits.learn(corpora.circuit("square"), "fast", true).ratio())
        .isGreaterThan(Circuits.E_STITCH.getOrDefault("square", Double.NaN));
  }

  @Test
  void theFastSearchBeatsStitchOnBridgesWhateverTheNumberOfCores()
      throws IOException, InterruptedException {
    Path bridge = corpora.stitch("bridge");
    assertThat(refrain.learn(bridge, null, Cost.ATOMS, "--max-arity 2").sizeAfter())
        .isLessThan(5_105)
        .isEqualTo(
            refrain.pinnedToOneCore().learn(bridge, null, Cost.ATOMS, "--max-arity 2").sizeAfter());
  }

  @Test
  void atArityThreeTheFastSearchIsNotTrappedByItsFirstChoices()
      throws IOException, InterruptedException {
    assertThat(
            refrain.learn(corpora.stitch("bridge"), null, Cost.ATOMS, "--max-arity 3").sizeAfter())
        .isLessThan(4_786);
    assertThat(
            refrain
                .learn(corpora.stitch("nuts-bolts"), null, Cost.ATOMS, "--max-arity 3")
                .sizeAfter())
        .isLessThan(1_250);
  }

  @Test
  void halfOfACorpusTeachesALibraryForTheOtherHalf() throws IOException, InterruptedException {
    Gson gson = new Gson();
    List<String> all =
        List.of(gson.fromJson(Files.readString(corpora.stitch("wheels")), String[].class));
    Path seen = Files.writeString(scratch.resolve("seen.json"), gson.toJson(all.subList(0, 125)));
    Path unseen =
        Files.writeString(scratch.resolve("unseen.json"), gson.toJson(all.subList(125, 250)));
    Path library = refrain.learn(seen, null, Cost.ATOMS, "--max-arity 3").report();
    assertThat(refrain.rewrite(unseen, library).ratio()).isGreaterThan(2);
  }

  @Test
  void researchCorporaInlineBack() throws IOException, InterruptedException {
    assertThat(
            refrain.learn(corpora.stitch("wheels"), null, Cost.ATOMS, "--max-arity 2").sizeAfter())
        .isLessThan(4_579);
    Corpora.Task task = corpora.dreamCoder().get(6);
    Path rules = corpora.dreamCoderEquations(task.domain());
    assertThat(refrain.learn(task.file(), rules, Cost.BABBLE, "--max-arity 2").sizeAfter())
        .isLessThan(task.babbleWithEquations().orElseThrow());
  }
}
