package dev.refrain.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NavigationRequestsTest {
  private Editor editor;

  @BeforeEach
  void start(@TempDir Path root) throws IOException {
    Folder folder = new Folder(root);
    folder.write(
        "lib.rfn", "; The area of a disc.\r\n(define (disc-area r unit)\r\n(* pi r r unit))\r\n");
    folder.write("main.rfn", "(show \"😀\" (disc-area 2 cm))\n(disc-area 3 mm)\n");
    editor = Editor.on(folder, Profile.VSCODE);
    editor.open("main.rfn");
  }

  @AfterEach
  void stop() throws IOException {
    editor.close();
  }

  @Test
  void definitionReferencesAndHighlights() {
    Json use = editor.at("main.rfn", "disc-area");
    Json definition = editor.ask("textDocument/definition", use).get("0");
    assertThat(definition.text("uri")).isEqualTo(editor.uri("lib.rfn"));
    assertThat(editor.text("lib.rfn", definition.get("range"))).isEqualTo("disc-area");
    assertThat(editor.ask("textDocument/references", use).items()).hasSize(3);
    assertThat(editor.ask("textDocument/documentHighlight", use).texts("range.start.character"))
        .containsExactly("12", "1");
  }

  @Test
  void renamesAcrossFilesOrSaysWhyNot() {
    Json use = editor.at("main.rfn", "disc-area");
    assertThat(editor.text("main.rfn", editor.ask("textDocument/prepareRename", use)))
        .isEqualTo("disc-area");
    Json refusal = editor.refusal("textDocument/rename", use.with("newName", "show"));
    assertThat(refusal.number("code")).isEqualTo(-32803);
    assertThat(refusal.text("message")).contains("show");
    editor.apply(editor.ask("textDocument/rename", use.with("newName", "área")));
    assertThat(editor.text("main.rfn")).isEqualTo("(show \"😀\" (área 2 cm))\n(área 3 mm)\n");
    assertThat(editor.text("lib.rfn")).contains("(define (área r unit)\r\n");
  }

  @Test
  void symbolsLensesAndFolds() {
    Json file = editor.file("lib.rfn");
    assertThat(editor.ask("textDocument/documentSymbol", file).texts("detail"))
        .containsExactly("(disc-area r unit)");
    assertThat(editor.ask("workspace/symbol", Json.of("query", "dar")).texts("location.uri"))
        .containsExactly(editor.uri("lib.rfn"));
    assertThat(editor.ask("textDocument/codeLens", file).texts("command.title"))
        .containsExactly("2 uses");
    assertThat(editor.ask("textDocument/foldingRange", file).texts("endLine")).containsExactly("2");
  }

  @Test
  void selectionGrowsToTheWholeForm() {
    Json positions =
        editor
            .file("main.rfn")
            .with("positions", List.of(editor.at("main.rfn", "mm").get("position")));
    Json selection = editor.ask("textDocument/selectionRange", positions).get("0");
    assertThat(editor.text("main.rfn", selection.get("range"))).isEqualTo("mm");
    assertThat(editor.text("main.rfn", selection.get("parent.parent.range")))
        .isEqualTo("(disc-area 3 mm)");
  }

  @Test
  void completionAndSignatureHelp() {
    Json help =
        editor.ask("textDocument/signatureHelp", editor.at("main.rfn", "mm").with("context", null));
    assertThat(help.text("signatures.0.label")).isEqualTo("(disc-area r unit)");
    assertThat(help.get("signatures.0.parameters." + help.number("activeParameter") + ".label"))
        .hasToString("[13,17]");

    Json first = editor.ask("textDocument/completion", editor.at("main.rfn", "area 3")).get("0");
    assertThat(first.text("label")).isEqualTo("disc-area");
    assertThat(first.text("documentation")).isEqualTo("The area of a disc.");
    assertThat(editor.text("main.rfn", first.get("textEdit.range"))).startsWith("disc-");
  }

  @ParameterizedTest
  @CsvSource({
    "'(show 1/|)', '(show 1/      )'",
    "'(show 1)/  |', '(show 1)/'",
    "'(show 1/  |/ 2)', '(show 1/  / 2)'"
  })
  void indentsANewLine(String before, String after) {
    editor.open("new.rfn", before.replace('/', '\n').replace("|", ""));
    Json typed =
        editor.at("new.rfn", before.indexOf('|')).with("ch", "\n").with("options", Json.of());
    editor.apply("new.rfn", editor.ask("textDocument/onTypeFormatting", typed));
    assertThat(editor.text("new.rfn")).isEqualTo(after.replace('/', '\n'));
  }

  @ParameterizedTest
  @ValueSource(strings = {"textDocument/formatting", "textDocument/rangeFormatting"})
  void formats(String method) {
    Json options = Json.of("tabSize", 4, "insertSpaces", true);
    editor.apply(
        "lib.rfn", editor.ask(method, editor.at("lib.rfn", "pi").with("options", options)));
    assertThat(editor.text("lib.rfn")).endsWith("unit)\r\n  (* pi r r unit))\r\n");
  }
}
