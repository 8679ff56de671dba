package dev.refrain.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is offered for a selection. */
class SelectionActionsTest {
  private static final String TEXT =
      "(define (f w h) (+ (* w h) (/ (* w h) 10)))\n(define (g a b) (set! a (* a b)))\n";

  private Folder folder;

  @BeforeEach
  void writeProject(@TempDir Path root) throws IOException {
    folder = new Folder(root);
    folder.write("a.scm", TEXT);
  }

  @Test
  void aSelectionCanBecomeAFunctionOrAVariable() throws IOException {
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      editor.open("a.scm");
      Json actions = editor.actionsOn("a.scm", "(* w h)");
      assertThat(actions.texts("kind"))
          .containsExactly(
              "refactor.extract.function",
              "refactor.extract.function",
              "refactor.extract.variable");
      assertThat(actions.text("0.title")).matches("Extract function '.*' and replace 2 copies");
      assertThat(actions.text("1.title")).matches("Extract function '.*' here only");
      assertThat(actions.text("2.title")).isEqualTo("Extract variable 'product' (2 uses)");

      editor.perform(actions.get("2"));
      assertThat(editor.text("a.scm")).contains("(let ((product (* w h))) (+ product (/ product");
    }
  }

  @Test
  void aDisabledActionSaysWhyNot() throws IOException {
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      editor.open("a.scm");
      Json actions = editor.actionsOn("a.scm", "(set! a (* a b))");
      assertThat(actions.text("0.title")).isEqualTo("Extract function");
      assertThat(actions.text("0.disabled.reason")).contains("assigns 'a'");
      assertThat(editor.actions("a.scm", "(set! a").texts("title"))
          .noneMatch(title -> title.startsWith("Extract"));
    }
  }
}
