package dev.refrain.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.testing.NoRejections;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** What an editor gets in a language that is only declared. */
@ExtendWith(NoRejections.class)
class DeclaredInEditorTest {
  private static final String CODE = "eww.yuck";

  @TempDir Path root;

  private Editor onYuck() throws IOException {
    Folder sample = Folder.CHECKOUT.folder("samples/yuck");
    Folder folder = new Folder(root);
    for (String file : sample.contents().keySet()) {
      folder.write(file, sample.read(file));
    }
    Editor editor = Editor.on(folder, Profile.VSCODE);
    editor.open(CODE);
    return editor;
  }

  private static boolean hints(List<String> messages) {
    return messages.stream().anyMatch(it -> it.startsWith("Repeated structure"));
  }

  @Test
  void aHintLeadsToAHoverAndAnEdit() throws IOException {
    try (Editor editor = onYuck()) {
      editor.diagnostics(CODE, DeclaredInEditorTest::hints);
      assertThat(editor.hover(CODE, "(eventbox")).contains("```yuck", "(defwidget ");
      editor.perform(editor.actions(CODE, "(eventbox").get("0"));
      assertThat(editor.text(CODE)).containsOnlyOnce("(eventbox").contains(":text \"sleep\")");
    }
  }

  @Test
  void namesLeadToTheirDefinitions() throws IOException {
    try (Editor editor = onYuck()) {
      Json call = editor.at(CODE, "clock :zone");
      assertThat(editor.ask("textDocument/definition", call).toString()).contains("\"line\":6");
      assertThat(editor.ask("textDocument/references", call).items()).hasSize(2);
      assertThat(editor.ask("textDocument/documentSymbol", call).texts("name"))
          .contains("clock", "bar");
      assertThat(editor.ask("textDocument/signatureHelp", editor.at(CODE, "\"Lisbon")).toString())
          .contains("zone");
      assertThat(editor.ask("textDocument/completion", call).toString()).contains("meters");
      editor.apply(editor.ask("textDocument/rename", call.with("newName", "watch")));
      assertThat(editor.text(CODE)).contains("(defwidget watch [", "(watch :zone", "\"clock\"");
    }
  }

  @Test
  void aBrokenDeclarationSwitchesItsLanguageOffUntilItIsMended() throws IOException {
    try (Editor editor = onYuck()) {
      editor.diagnostics(CODE, DeclaredInEditorTest::hints);
      editor.replace("yuck.dialect", "effects ", "efects ");
      assertThat(
              editor.diagnostics("yuck.dialect", it -> !it.isEmpty()).number("0.range.start.line"))
          .isEqualTo(4);
      editor.diagnostics(CODE, List::isEmpty);
      editor.inbox().take(it -> it.toString().contains("switched off"));
      assertThat(editor.actions(CODE, "(eventbox").items()).isEmpty();
      editor.replace("yuck.dialect", "efects ", "effects ");
      editor.diagnostics(CODE, DeclaredInEditorTest::hints);
    }
  }

  @Test
  void withOtherToolsNavigationIsTheirs() throws IOException {
    try (Editor editor = onYuck()) {
      editor.replace("yuck.dialect", "effects ", "other-tools yes\neffects ");
      assertThat(editor.ask("textDocument/definition", editor.at(CODE, "clock :zone")).items())
          .isEmpty();
      assertThat(editor.hover(CODE, "(eventbox")).contains("(defwidget ");
    }
  }

  @Test
  void anUndeclaredDefinitionPointsToInitOnce() throws IOException {
    Folder folder = new Folder(root);
    folder.write("refrain.json", "{\"extensions\": {\".dsl\": \"refrain\"}}");
    folder.write("a.dsl", "(fn door [w] (rect w 1 2 3 4 5 6 7 8))\n".repeat(4));
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      editor.open("a.dsl");
      assertThat(editor.diagnostics("a.dsl", it -> !it.isEmpty()).texts("message"))
          .singleElement()
          .asString()
          .contains("'fn'", "refrain init");
      assertThat(editor.actions("a.dsl", "(rect").texts("kind"))
          .noneMatch(it -> it.startsWith("refactor"));
    }
  }
}
