package dev.refrain.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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

  @Test
  void atMostFiveAreListedAndThoseForTheSelectionComeFirst() throws IOException {
    String copy =
        "(frame (border thin black) (padding 1 2 %d 4) (title (bold (label (* w %d)))))\n";
    folder.write("a.rfn", copy.formatted(3, 2) + copy.formatted(3, 2) + copy.formatted(5, 6));
    folder.write("b.rfn", copy.formatted(3, 7) + copy.formatted(8, 2));
    try (Editor editor = new Editor(Wire.inProcess(), folder, Editor.asExtension())) {
      editor.diagnostics("a.rfn", it -> !it.isEmpty());
      assertThat(editor.actions("a.rfn", "(* w").items()).hasSizeGreaterThan(5);
      Json actions = editor.actionsOn("a.rfn", "4");
      List<String> titles = actions.texts("title");
      assertThat(titles).hasSize(5).anyMatch(it -> it.startsWith("Preview"));
      assertThat(titles.get(0)).startsWith("Extract function");
      assertThat(titles.stream().dropWhile(it -> it.matches("Extract (function|variable).*")))
          .noneMatch(it -> it.matches("Extract (function|variable).*"))
          .anyMatch(it -> it.contains("more than the selection"));
      assertThat(actions.items()).noneMatch(it -> it.has("isPreferred"));
    }
  }
}
