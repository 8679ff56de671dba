package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.Outcome;
import dev.refrain.testing.NoRejections;
import dev.refrain.testing.Runner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands, on languages that are only declared. */
@ExtendWith(NoRejections.class)
class DeclaredLanguagesTest extends Cli {
  private static final String HOUSE =
      """
      (fn door [w] (group (rect w 210) (move (- w 10) 100 (circle 3)) (stroke "black" 2)))
      (fn gate [w] (group (rect w 150) (move (- w 10) 100 (circle 3)) (stroke "black" 2)))
      (fn hatch [w] (group (rect w 60) (move (- w 10) 100 (circle 3)) (stroke "black" 2)))
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "yuck | eww.yuck | :text \"ram\" :value {EWW_RAM.used_mem_perc})",
        "hy | main.hy | (sell-ticket till count 25 \"with a car\")",
        "synth | band.syn | 2400 pitch)",
        "kanata | laptop.kbd | ; rmet)"
      })
  void eachSampleHasAFindingThatLearningRemoves(String name, String file, String call)
      throws IOException {
    Folder sample = copySample(name, name);
    int length = sample.read(file).length();
    assertThat(refrain("check", sample.root()).status()).isOne();
    refrain("learn", sample.root(), "--write").done();
    assertThat(sample.read(file)).contains(call).hasSizeLessThan(length + 1);
    refrain("check", sample.root()).done();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "paper", "best"})
  void eachSearchUsesTheEquationsOfTheFile(String search) {
    Outcome with = refrain("learn", sample("synth"), "--search", search, "--json");
    Outcome without = refrain("learn", sample("synth"), "--search", search, "--json", "--no-rules");
    assertThat(with.done()).contains("mix-commutes");
    assertThat(figure(with, "sizeAfter")).isLessThan(figure(without, "sizeAfter"));
  }

  @Test
  void theOutputFolderIsAProjectInTheSameLanguage() throws IOException {
    Folder sample = copySample("synth", "in");
    Map<String, String> before = sample.contents();
    int size =
        figure(refrain("learn", sample.root(), "--out", folder.path("out"), "--json"), "sizeAfter");
    assertThat(sample.contents()).isEqualTo(before);
    assertThat(figure(refrain("learn", folder.path("out"), "--json"), "sizeBefore"))
        .isEqualTo(size);
    assertThat(refrain("expand", folder.path("out")).done())
        .contains("(lowpass 2400")
        .doesNotContain("(patch");
  }

  @Test
  void rewriteAndCheckKnowTheDeclaredDefinitions() throws IOException {
    Folder sample = copySample("synth", "in");
    sample.write(
        "band.syn",
        "(patch soft [f] (lowpass 90 (saw f) 2))\n(play (lowpass 90 (saw 55) 2))\n(play (soft 1 2))\n");
    Outcome checked = refrain("check", sample.root());
    assertThat(checked.out()).contains("band.syn:3:", "'soft' takes 1 argument");
    refrain("rewrite", sample.root(), "--write").done();
    assertThat(sample.read("band.syn")).contains("(play (soft 55))");
  }

  @Test
  void aFunctionGoesToTheLibraryOnlyForTheFilesThatIncludeIt() throws IOException {
    Folder scene = Runner.RESOURCES.folder("declared/hazards/sigils-and-prefixes");
    for (String file : scene.contents().keySet()) {
      folder.write(file, scene.read(file));
    }
    refrain("learn", root, "--write").done();
    assertThat(folder.read("parts.scn")).contains("(edge black 2)");
    assertThat(folder.read("shed.scn")).doesNotContain("(edge black 2)");
    assertThat(folder.read("alone.scn")).isEqualTo(scene.read("alone.scn"));
  }

  @Test
  void anEndingThatIsOnlyMappedKeepsItsResultsButNotItsRisks() throws IOException {
    folder.write("refrain.json", "{\"extensions\": {\".dsl\": \"refrain\"}}");
    folder.write("house.dsl", HOUSE);
    folder.write("panels.dsl", site(1) + site(2) + site(3));
    assertThat(refrain("check", root).err()).contains("refrain init", "'fn'");
    assertThat(refrain("learn", root, "--write").done()).contains("refrain init", "'fn'");
    assertThat(folder.read("house.dsl")).isEqualTo(HOUSE);
    assertThat(folder.read("panels.dsl")).containsOnlyOnce("(border thin black)");
  }

  @Test
  void nobodyIsToldToDeclareAFormThatHasAShape() throws IOException {
    copySample("hy", ".").write("main.hy", "(defn outer [a] (defn inner [b] (+ a b)) (inner 1))\n");
    assertThat(refrain("learn", root).done()).doesNotContain("'defn'");
  }

  @Test
  void aFileOfKMonadIsSkipped() throws IOException {
    String kmonad = "(defcfg input (device-file \"/dev/input/k\"))\n(defalias a \\( b #(1 2))\n";
    folder.write("other.kbd", kmonad);
    copySample("kanata", ".");
    assertThat(refrain("learn", root, "--write").done()).contains("deftemplate");
    assertThat(folder.read("other.kbd")).isEqualTo(kmonad);
  }

  @Test
  void aFileThatExtendsKanataTakesOverItsEnding() throws IOException {
    copySample("kanata", ".");
    folder.write("refrain.json", "{\"dialects\": [\"keys.dialect\"]}");
    folder.write("keys.dialect", "dialect 1\nlanguage keys\nfiles .kbd\nextends kanata\n");
    assertThat(refrain("learn", root).done()).contains("deftemplate");
    folder.write("keys.dialect", folder.read("keys.dialect") + "tables defalias\n");
    assertThat(refrain("learn", root).done()).contains("Found nothing");
  }

  @Test
  void theFirstVersionOfTheFormatStillReads() {
    Path project = Runner.RESOURCES.path("declared/version-1");
    assertThat(refrain("learn", project).done())
        .contains("\n(func ", "\n(template ", "both-commutes");
  }
}
