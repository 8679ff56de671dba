package dev.refrain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Outcome;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class DrawCommandTest extends Cli {
  @Test
  void drawsEachProgramAndSaysWhatItSkips() throws IOException {
    folder.write("in/sub/a.rfn", "(define dot c)\ndot\n(+ 1 2)\n(r_s 2 1)");
    Outcome outcome = refrain("draw", folder.path("in"), "--out", folder.path("out"));
    assertThat(outcome.done()).contains("2 pictures", "skipped 1 program");
    assertThat(outcome.err()).endsWith("a.rfn:3:1: not a drawing: its value is not a figure\n");
    assertThat(folder.folder("out").contents()).containsOnlyKeys("sub/a-1.svg", "sub/a-3.svg");
  }

  @Test
  void aFileGivenAloneSeesTheLibrary() throws IOException {
    folder.write("library.rfn", "(define dot c)");
    refrain("draw", folder.write("a.rfn", "dot"), "--out", folder.path("out")).done();
    assertThat(folder.folder("out").contents()).containsOnlyKeys("a-1.svg");
  }

  @Test
  void refusesWhenNothingIsADrawing() throws IOException {
    assertThat(refusal("draw", folder.write("a.rfn", "\n (star 5)"), "--out", folder.path("out")))
        .isEqualTo("a.rfn:2:2: not a drawing: 'star' is not part of the drawing language");
  }
}
