package dev.refrain.lsp;

import static dev.refrain.lsp.Projects.SITE;
import static dev.refrain.lsp.Projects.polygon;
import static dev.refrain.lsp.Projects.saving;
import static dev.refrain.lsp.Projects.size;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.text.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The jar that users get, as a process with a cap on its memory. */
class PackagedServerIT extends OnPolygons {

  @ParameterizedTest
  @EnumSource
  void theSavingShownIsTheSavingMade(Profile profile) throws IOException {
    try (Editor editor = start(profile)) {
      editor.open("a.rfn");
      SortedMap<String, String> before = editor.programs();
      String hover = editor.hover("a.rfn", SITE);
      Json action = editor.actions("a.rfn", SITE).get("0");
      editor.perform(action);

      SortedMap<String, String> after = editor.programs();
      assertThat(size(before) - size(after))
          .isPositive()
          .isEqualTo(saving(hover))
          .isEqualTo(saving(action.text("title")));
      assertThat(hover).contains(size(before) + " → " + size(after));
      assertThat(String.join("", after.values())).containsOnlyOnce("repeat (");
      assertThat(after.containsKey("library.rfn"))
          .isEqualTo(profile.capabilities().has("workspace.workspaceEdit.resourceOperations"));
      assertThat(editor.inbox().all("client/registerCapability").isEmpty())
          .isNotEqualTo(profile.capabilities().has("workspace.didChangeWatchedFiles"));
    }
  }

  @Test
  void theDeepestNestingWorksAndDeeperIsRefused() throws IOException {
    int depth = Limits.MAX_NESTING - 10;
    folder.write("deep.rfn", "(f ".repeat(depth) + polygon(5, 1) + ")".repeat(depth));
    try (Editor editor = start(Profile.VSCODE)) {
      editor.open("deeper.rfn", "(".repeat(1_000_000));
      editor.diagnostics("deeper.rfn", messages -> messages.toString().matches(".*5,?000.*"));
      for (String method : FaultsTest.AT_A_PLACE) {
        editor.ask("textDocument/" + method, editor.at("deep.rfn", SITE));
        editor.ask("textDocument/" + method, editor.at("deeper.rfn", 500_000));
      }
      editor.perform(editor.actions("a.rfn", SITE).get("0"));
      assertThat(editor.text("deep.rfn")).doesNotContain(SITE);
    }
  }

  @Test
  void theLargestFileWorksAndLargerIsRefused() throws IOException {
    String line = "; " + "x".repeat(1021) + "\n";
    String largest = line.repeat(Limits.MAX_FILE_BYTES / line.length() - 1) + polygon(5, 1);
    folder.write("large.rfn", largest);
    folder.write("larger.rfn", largest + line);
    try (Editor editor = start(Profile.VSCODE)) {
      editor.diagnostics(
          "larger.rfn", List.of("the file is larger than the limit of 32 MB")::equals);
      editor.open("larger.rfn", largest + line);
      editor.perform(editor.actions("a.rfn", SITE).get("0"));
      assertThat(editor.text("large.rfn").contains(SITE)).isFalse();
      assertThat(editor.text("larger.rfn").contains(SITE)).isTrue();
    }
  }

  @Test
  void exitsWhenTheEditorDiesWithThePipeStillOpen() throws IOException {
    Process editor = new ProcessBuilder("sleep", "300").start();
    try (Wire wire = Wire.to(Wire.launch(command()))) {
      wire.call("initialize", Json.of("processId", editor.pid(), "capabilities", Json.of()))
          .result();
      editor.destroy();
      assertThat(wire.exitStatus()).isOne();
    } finally {
      editor.destroy();
    }
  }

  @Test
  void exitsWhenItsInputEnds() throws IOException {
    Wire wire = start(Profile.NEOVIM).wire();
    wire.close();
    assertThat(wire.exitStatus()).isOne();
  }

  private Editor start(Profile profile) throws IOException {
    return new Editor(
        Wire.to(Wire.launch(command())), folder, Json.of("capabilities", profile.capabilities()));
  }

  static List<String> command() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return List.of(
        java, "-Xmx1g", "-XX:+UseSerialGC", "-jar", System.getProperty("refrain.jar"), "lsp");
  }
}
