package dev.refrain.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.testing.LargeCorpus;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeEditTest {
  @Test
  void aClientThatDoesNotResolveGetsACommandForIt(@TempDir Path root) throws IOException {
    Folder folder = new Folder(root);
    String before = LargeCorpus.scenes(300);
    folder.write("a.rfn", before);
    try (Editor editor = Editor.on(folder, Profile.EGLOT)) {
      editor.open("a.rfn");
      Json action = editor.actions("a.rfn", "(disc").get("0");
      assertThat(action.has("edit")).isFalse();
      assertThat(editor.ask("workspace/executeCommand", action.get("command")).toString())
          .contains("\"applied\":true");
      assertThat(editor.text("a.rfn")).startsWith("(define (").hasSizeLessThan(before.length());
    }
  }
}
