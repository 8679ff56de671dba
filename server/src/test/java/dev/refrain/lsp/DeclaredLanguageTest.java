package dev.refrain.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeclaredLanguageTest {
  private static final String DIALECT =
      """
      dialect 1
      language toy
      files .toy
      comment // apart
      comment /* */
      effects no
      definition (fn NAME [PARAMETER ...] BODY)
      call (NAME :PARAMETER ARGUMENT ...)
      """;
  private static final String COPIES =
      """
      (fn cup [r] (stack (disc r 4) (shift (+ r 2) 9 (ring 3)) (paint "white" 1)))
      (fn mug [r] (stack (disc r 6) (shift (+ r 2) 9 (ring 3)) (paint "white" 1)))
      (fn jug [r] (stack (disc r 8) (shift (+ r 2) 9 (ring 3)) (paint "white" 1)))
      (fn pot [r] (stack (disc r 9) (shift (+ r 2) 9 (ring 3)) (paint "white" 1)))
      """;
  private static final Json CLIENT =
      Json.of(
          "capabilities",
          Json.of(
              "textDocument",
                  Json.of(
                      "semanticTokens",
                      Json.of(
                          "dynamicRegistration",
                          true,
                          "formats",
                          List.of("relative"),
                          "tokenTypes",
                          List.of(),
                          "tokenModifiers",
                          List.of(),
                          "requests",
                          Json.of("full", true))),
              "workspace",
                  Json.of("applyEdit", true, "semanticTokens", Json.of("refreshSupport", true))));

  @TempDir Path root;

  private Editor editor(String code) throws IOException {
    Folder folder = new Folder(root);
    folder.write("refrain.json", "{\"dialects\": [\"toy.dialect\"]}");
    folder.write("toy.dialect", DIALECT);
    folder.write("a.toy", code);
    Editor editor = new Editor(Wire.inProcess(), folder, CLIENT);
    editor.open("a.toy");
    return editor;
  }

  @Test
  void anErrorSwitchesTheLanguageOffUntilItIsMended() throws IOException {
    try (Editor editor = editor(COPIES)) {
      editor.diagnostics("a.toy", messages -> !messages.isEmpty());
      editor.open("toy.dialect");
      editor.replace("toy.dialect", "effects no", "efects no");

      Json error =
          editor.diagnostics("toy.dialect", messages -> !messages.isEmpty()).items().get(0);
      assertThat(editor.text("toy.dialect", error.get("range"))).isEqualTo("efects");
      assertThat(editor.inbox().take("window/showMessage").toString()).contains("switched off");
      editor.diagnostics("a.toy", List::isEmpty);
      assertThat(editor.actions("a.toy", "(stack").items()).isEmpty();

      editor.replace("toy.dialect", "efects no", "effects no");
      editor.diagnostics("toy.dialect", List::isEmpty);
      editor.diagnostics("a.toy", messages -> !messages.isEmpty());
      assertThat(editor.actions("a.toy", "(stack").texts("title").get(0))
          .containsPattern("'\\(\\S+ :r r :");
    }
  }

  @Test
  void coloursAndCommentsFollowTheDeclaration() throws IOException {
    try (Editor editor = editor("/* a\r\nb */ (fn f [x] (g x :k \"s\" 1)) // c\n# d\n")) {
      assertThat(editor.inbox().take("client/registerCapability").toString())
          .contains("textDocument/semanticTokens", "**/*.toy", "**/*.kbd")
          .doesNotContain("**/*.scm");
      assertThat(colours(editor))
          .containsExactly(
              "comment /* a",
              "comment b */",
              "keyword fn",
              "function f",
              "parameter x",
              "function g",
              "parameter x",
              "enumMember :k",
              "string \"s\"",
              "number 1",
              "comment // c",
              "enumMember #");
      Json file = Json.of("uri", editor.uri("a.toy"));
      assertThat(editor.ask("refrain/syntax", file).toString())
          .contains("\"lineComment\":\"//\"", "\"blockComment\":[\"/*\",\"*/\"]", "[\"{\",\"}\"]");

      editor.open("toy.dialect");
      editor.replace("toy.dialect", "comment //", "comment #");
      editor.inbox().take("workspace/semanticTokens/refresh");
      assertThat(colours(editor)).endsWith("comment # d").doesNotContain("comment // c");
      assertThat(editor.ask("refrain/syntax", file).text("lineComment")).isEqualTo("#");
    }
  }

  @Test
  void aKeywordCallIsHelpedByItsKeys() throws IOException {
    try (Editor editor = editor("(fn box [w h] (rect w h))\n(row (box :h 1 ")) {
      Json end = editor.at("a.toy", editor.text("a.toy").length());
      assertThat(signature(editor, end)).isEqualTo("(box :w w :h h) at 0");
      assertThat(signature(editor, editor.at("a.toy", "1 "))).isEqualTo("(box :w w :h h) at 1");
      assertThat(editor.ask("textDocument/completion", end).texts("label")).containsExactly(":w");
    }
  }

  @Test
  void aTemplateIsHelpedAfterItsPrefixAndWithItsSigil() throws IOException {
    try (Editor editor = editor("")) {
      editor.open(
          "a.kbd",
          "(deftemplate held (tap hold) (tap-hold 1 2 $t))\n(defalias a (t! he) b (t! held x ");
      Json end = editor.at("a.kbd", editor.text("a.kbd").length());
      assertThat(signature(editor, end)).isEqualTo("(t! held tap hold) at 1");
      assertThat(editor.ask("textDocument/completion", editor.at("a.kbd", ") b")).texts("label"))
          .containsExactly("held");
      assertThat(editor.ask("textDocument/completion", editor.at("a.kbd", "))\n")).texts("label"))
          .startsWith("$hold", "$tap")
          .contains("t!");
    }
  }

  private static String signature(Editor editor, Json place) {
    Json help = editor.ask("textDocument/signatureHelp", place);
    return help.get("signatures").texts("label").get(0) + " at " + help.number("activeParameter");
  }

  private static List<String> colours(Editor editor) {
    List<String> types =
        List.of("comment", "string", "number", "keyword", "function", "parameter", "enumMember");
    int[] data =
        editor
            .ask("textDocument/semanticTokens/full", editor.file("a.toy"))
            .get("data")
            .items()
            .stream()
            .mapToInt(it -> it.element().getAsInt())
            .toArray();
    List<String> lines = editor.text("a.toy").lines().toList();
    List<String> colours = new ArrayList<>();
    for (int i = 0, line = 0, column = 0; i < data.length; i += 5) {
      line += data[i];
      column = data[i + 1] + (data[i] == 0 ? column : 0);
      colours.add(
          types.get(data[i + 3]) + " " + lines.get(line).substring(column, column + data[i + 2]));
    }
    return colours;
  }
}
