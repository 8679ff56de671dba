package dev.refrain.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FirstLookTest {
  private static final String COPY =
      "(define (%s xs) (let ((n (length xs))) (if (> n %d) (list-tail xs (- n 2)) (append (reverse xs) (list n (* n n) (+ n n) (- n 5))))))\n";

  @Test
  void whatAFileIsToldByItselfGivesWayToWhatItsProjectKnows(@TempDir Path root) throws IOException {
    Folder folder = new Folder(root);
    for (int i = 0; i < 60; i++) {
      folder.write("m" + i + ".scm", "(define x" + i + " 1)");
    }
    folder.write("a.scm", COPY.formatted("f", 1) + COPY.formatted("g", 2));
    folder.write("b.scm", "(load \"a.scm\")\n" + COPY.formatted("h", 3));
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      editor.open("a.scm");
      Json last =
          editor.inbox().published(editor.uri("a.scm"), it -> it.toString().contains("b.scm"));
      assertThat(last.toString()).contains("3 sites").doesNotContain("2 sites");
    }
  }
}
