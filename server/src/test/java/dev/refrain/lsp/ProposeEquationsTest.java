package dev.refrain.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProposeEquationsTest {
  private static final Json COMMAND = Json.of("command", "refrain.proposeEquations");

  @TempDir Path root;

  @Test
  void anEditorIsShownAFileOutsideTheProject() throws IOException {
    Folder folder = new Folder(root);
    folder.write("a.rfn", "(f (NOT (AND (NOT a) (NOT b))))\n(g (NOT (AND (NOT p) (NOT q))))\n");
    Map<String, String> before = folder.contents();
    try (Editor editor = Editor.on(folder, Profile.NEOVIM)) {
      Json outcome =
          editor.ask(
              "workspace/executeCommand",
              COMMAND.with("arguments", List.of(editor.uri("a.rfn"), List.of("OR"))));
      Path shown = Path.of(URI.create(editor.inbox().take("window/showDocument").text("uri")));
      assertThat(outcome.text("text")).contains("(OR ", outcome.text("equations.0") + ": ");
      assertThat(shown).hasContent(outcome.text("text"));
      assertThat(shown.startsWith(root)).isFalse();
      assertThat(editor.inbox().take("window/showMessage").text("message"))
          .contains(shown.toString());
      assertThat(folder.contents()).isEqualTo(before);
    }
  }

  @Test
  void theRefusalSaysHowToGiveAMeaning() throws IOException {
    Folder folder = new Folder(root);
    folder.write("a.rfn", "(mix a b)\n");
    try (Editor editor = Editor.on(folder, Profile.EGLOT)) {
      assertThat(editor.refusal("workspace/executeCommand", COMMAND).toString())
          .contains("mix", "[meanings]");
    }
  }
}
