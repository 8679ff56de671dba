package dev.refrain.lsp;

import static dev.refrain.lsp.Projects.SITE;
import static dev.refrain.lsp.Projects.polygon;
import static dev.refrain.lsp.Projects.size;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FaultsTest extends OnPolygons {
  private static final int PARSE_ERROR = -32700;
  private static final int INVALID_REQUEST = -32600;
  private static final int METHOD_NOT_FOUND = -32601;
  private static final int INVALID_PARAMS = -32602;
  private static final int NOT_INITIALIZED = -32002;
  private static final int CANCELLED = -32800;

  static final List<String> AT_A_PLACE =
      List.of(
          "hover",
          "codeAction",
          "definition",
          "references",
          "documentHighlight",
          "completion",
          "documentSymbol",
          "codeLens",
          "foldingRange");

  @Test
  void requestsOutOfOrderAreRefused() throws IOException {
    Json initialize = Json.of("capabilities", Json.of());
    try (Wire wire = Wire.inProcess()) {
      assertThat(code(wire.call("workspace/symbol", Json.of("query", ""))))
          .isEqualTo(NOT_INITIALIZED);
      assertThat(code(wire.call("shutdown", null))).isEqualTo(NOT_INITIALIZED);
      assertThat(wire.call("initialize", initialize).result().text("serverInfo.name"))
          .isEqualTo("Refrain");
      assertThat(code(wire.call("initialize", initialize))).isEqualTo(INVALID_REQUEST);
      assertThat(wire.call("shutdown", null).await().toString()).contains("\"result\":null");
      assertThat(code(wire.call("workspace/symbol", Json.of("query", ""))))
          .isEqualTo(INVALID_REQUEST);
      wire.tell("exit", null);
      assertThat(wire.exitStatus()).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"[]", "{}", "null", "[null]"})
  void noParametersMayBeSpelledInAnyWay(String spelling) throws IOException {
    Json none = new Json(JsonParser.parseString(spelling));
    try (Wire wire = Wire.inProcess()) {
      wire.call("initialize", Json.of("capabilities", Json.of())).result();
      assertThat(wire.call("refrain/suggestions", none).result().items()).isEmpty();
      assertThat(wire.call("shutdown", none).result().isNull()).isTrue();
      wire.tell("exit", none);
      assertThat(wire.exitStatus()).isZero();
    }
  }

  @Test
  void enumValuesOfALaterProtocolAreAccepted() throws IOException {
    Json kinds = Json.of("symbolKind", Json.of("valueSet", List.of(1, 99)));
    Json capabilities = Json.of("textDocument", Json.of("documentSymbol", kinds));
    try (Editor editor =
        new Editor(Wire.inProcess(), folder, Json.of("capabilities", capabilities))) {
      Json place = editor.at("a.rfn", SITE);
      Json diagnostic =
          Json.of("range", place.get("range"), "message", "m", "severity", 9, "tags", List.of(7));
      place =
          place.with(
              "context",
              Json.of("triggerKind", 99, "isRetrigger", false, "diagnostics", List.of(diagnostic)));

      assertThat(editor.ask("textDocument/completion", place).items()).isNotEmpty();
      assertThat(editor.ask("textDocument/codeAction", place).items()).isNotEmpty();
      assertThat(editor.ask("textDocument/signatureHelp", place).isNull()).isTrue();
    }
  }

  @Test
  void exitsWithOneUnlessShutDown() throws IOException {
    try (Wire told = Wire.inProcess()) {
      told.tell("exit", null);
      assertThat(told.exitStatus()).isOne();
    }
    Wire cutOff = Wire.inProcess();
    cutOff.sendBytes("Content-Length: 99\r\n\r\n{\"jsonrpc\":");
    cutOff.close();
    assertThat(cutOff.exitStatus()).isOne();
  }

  @ParameterizedTest
  @ValueSource(strings = {"not json", "{\"jsonrpc\": \"2.0\", ", "[]", "{}", "null", "", "42"})
  void aMalformedMessageGetsAnErrorAndTheNextAnAnswer(String body) throws IOException {
    try (Editor editor = Editor.on(folder, Profile.BARE)) {
      editor.wire().sendBody(body);
      Json answer = editor.inbox().take(message -> message.has("error"));
      assertThat(answer.number("error.code")).isIn(PARSE_ERROR, INVALID_REQUEST);
      assertThat(answer.toString()).contains("\"id\":null");
      assertThat(editor.hover("a.rfn", SITE)).contains("3 sites");
    }
  }

  @Test
  void survivesBadHeadersAndDeepJson() throws IOException {
    try (Editor editor = Editor.on(folder, Profile.BARE)) {
      editor.wire().sendBytes("Content-Length: many\r\n\r\n");
      editor.wire().sendBytes("Hello\r\n\r\n");
      editor.wire().sendBody("{\"method\": \"x\", \"params\": " + "[".repeat(100_000) + "}");
      assertThat(editor.hover("a.rfn", SITE)).contains("3 sites");
    }
  }

  @Test
  void badRequestsAreRefusedInOneLine() throws IOException {
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      editor.wire().tell("$/unheardOf", Json.of());
      editor.wire().tell("textDocument/didChange", Json.of("textDocument", 3));
      editor.wire().tell("textDocument/didOpen", null);
      assertThat(editor.refusal("textDocument/moniker", editor.at("a.rfn", 0)).number("code"))
          .isEqualTo(METHOD_NOT_FOUND);
      List<Json> errors =
          List.of(
              editor.refusal("textDocument/hover", null),
              editor.refusal("textDocument/hover", editor.file("a.rfn")),
              editor.refusal("textDocument/hover", editor.file("a.rfn").with("position", "here")),
              editor.refusal(
                  "codeAction/resolve", Json.of("title", "x", "data", Json.of("start", -1))),
              editor.refusal("workspace/executeCommand", Json.of("command", "refrain.apply")),
              editor.refusal("workspace/executeCommand", Json.of("command", "refrain.dance")));
      for (Json error : errors) {
        assertThat(error.number("code")).as(error.toString()).isEqualTo(INVALID_PARAMS);
        assertThat(error.text("message")).hasLineCount(1);
        assertThat(error.has("data")).isFalse();
      }
    }
  }

  @Test
  void answersAboutPlacesAndFilesThatDoNotExist() throws IOException {
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      Json far = Json.of("line", 1_000, "character", Integer.MAX_VALUE);
      Json past =
          editor
              .at("b.rfn", 0)
              .with("position", far)
              .with("range", Json.of("start", far, "end", far));
      for (String uri :
          List.of(editor.uri("b.rfn"), editor.uri("none.rfn"), "file:///%zz", "nonsense")) {
        for (String method : AT_A_PLACE) {
          Json answer =
              editor.ask("textDocument/" + method, past.with("textDocument", Json.of("uri", uri)));
          assertThat(method.equals("completion") || answer.items().isEmpty()).as(method).isTrue();
        }
      }
    }
  }

  @Test
  void appliesChangesInOrderAndClampsThem() throws IOException {
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      editor.open("d.rfn", "");
      List<Json> changes =
          List.of(
              Json.of("text", "(define a 1)\r\n(define b 2)"),
              change(0, 99, "\n(define c 3)"),
              change(2, 9, "x"),
              change(0, 9, "y"),
              change(99, 0, " (define d 4)"));
      Json file = Json.of("uri", editor.uri("d.rfn"), "version", 2);
      editor
          .wire()
          .tell("textDocument/didChange", Json.of("textDocument", file, "contentChanges", changes));
      assertThat(editor.ask("textDocument/documentSymbol", editor.file("d.rfn")).texts("name"))
          .containsExactly("ay", "c", "bx", "d");
    }
  }

  @Test
  void aFloodOfEditsAndCancellationsIsAnsweredFromTheTextOfEachMoment() throws IOException {
    try (Editor editor = Editor.on(folder, Profile.EGLOT)) {
      List<Wire.Call> hovers = new ArrayList<>();
      for (int size = 100; size < 400; size++) {
        editor.edit(
            "b.rfn",
            List.of(new TextEdit(new Span(0, editor.text("b.rfn").length()), polygon(4, size))));
        Wire.Call hover = editor.wire().call("textDocument/hover", editor.at("b.rfn", SITE));
        hovers.add(hover);
        if (size % 10 != 9) {
          editor.wire().tell("$/cancelRequest", Json.of("id", hover.id()));
        }
      }
      for (int i = 0; i < hovers.size(); i++) {
        if (i % 10 != 9 && hovers.get(i).await().has("error")) {
          assertThat(code(hovers.get(i))).isEqualTo(CANCELLED);
        } else {
          assertThat(hovers.get(i).result().text("contents.value"))
              .contains(" 4 " + (100 + i) + ")");
        }
      }
    }
  }

  @Test
  void learningStopsWhenItsProgressBarIsCancelled() throws IOException {
    Random random = new Random(1);
    StringBuilder many = new StringBuilder();
    for (int i = 0; i < 5_000; i++) {
      many.append(
          "(C %s (g%s %s))\n"
              .formatted(polygon(random.nextInt(99), i), i % 40, polygon(i, random.nextInt(9))));
    }
    folder.write("many.rfn", many.toString());
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      Json command = Json.of("command", "refrain.learnLibrary", "workDoneToken", "bar");
      Wire.Call learning = editor.wire().call("workspace/executeCommand", command);
      editor.inbox().take(it -> it.has("params.token") && it.text("params.token").equals("bar"));
      editor.wire().tell("window/workDoneProgress/cancel", Json.of("token", "bar"));
      assertThat(code(learning)).isEqualTo(CANCELLED);
      assertThat(editor.inbox().all("workspace/applyEdit")).isEmpty();
    }
  }

  private static Json change(int line, int character, String text) {
    Json position = Json.of("line", line, "character", character);
    return Json.of("range", Json.of("start", position, "end", position), "text", text);
  }

  private static int code(Wire.Call call) {
    return call.await().number("error.code");
  }
}
