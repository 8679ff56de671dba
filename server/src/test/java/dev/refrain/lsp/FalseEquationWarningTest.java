package dev.refrain.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FalseEquationWarningTest {
  @Test
  void theWarningFollowsTheDefinitions(@TempDir Path root) throws IOException {
    Folder folder = new Folder(root);
    folder.write("a.rfn", "(define (mix a b) (- a b))\n");
    folder.write("laws.rewrites", "// Mixing.\nswap: (mix ?a ?b) => (mix ?b ?a)\n");
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      Json warnings = editor.diagnostics("laws.rewrites", it -> it.size() == 1);
      assertThat(warnings.text("0.code")).isEqualTo("false-equation");
      assertThat(warnings.number("0.severity")).isEqualTo(2);
      assertThat(warnings.number("0.range.start.line")).isOne();
      assertThat(warnings.text("0.message")).contains("with ?a = 2, ?b = 3");

      editor.replace("a.rfn", "(- a b)", "(+ a b)");
      assertThat(editor.diagnostics("laws.rewrites", it -> it.isEmpty()).toString())
          .isEqualTo("[]");
    }
  }
}
