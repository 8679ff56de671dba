package dev.refrain.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.lsp.handlers.Feature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegistrationTest {
  private static final String REGISTER = "client/registerCapability";
  private static final Json DYNAMIC = Json.of("dynamicRegistration", true);
  private static final Json CLIENT =
      Json.of(
          "capabilities",
          Json.of("textDocument", Json.of("foldingRange", DYNAMIC, "hover", DYNAMIC)));

  @TempDir Path root;

  @Test
  void aFeatureIsRegisteredOnlyForItsLanguagesAndFollowsTheSettings() throws IOException {
    Folder folder = new Folder(root);
    folder.write("refrain.json", "{}");
    try (Editor editor = new Editor(Wire.inProcess(), folder, CLIENT)) {
      assertThat(folded(editor))
          .contains("**/*.rfn", "**/*.scm")
          .doesNotContain("**/*.clj", "**/*.el");

      editor.open(
          "refrain.json",
          """
          {"languages": ["refrain", "clojure"], "extensions": {".dsl": "refrain", ".edn": "clojure"}}
          """);

      assertThat(editor.inbox().take("client/unregisterCapability").toString())
          .contains("textDocument/foldingRange");
      assertThat(folded(editor)).containsExactly("**/*.rfn", "**/*.RFN", "**/*.dsl", "**/*.DSL");
    }
  }

  @Test
  void aBufferWithoutAnEndingIsMatchedByItsLanguage() throws IOException {
    try (Editor editor = new Editor(Wire.inProcess(), new Folder(root), CLIENT)) {
      editor.inbox().take(REGISTER);

      Json item = Json.of("uri", "untitled:1", "languageId", "refrain", "version", 1, "text", "");
      editor.wire().tell("textDocument/didOpen", Json.of("textDocument", item));

      assertThat(editor.inbox().take(REGISTER).toString())
          .contains("{\"language\":\"refrain\",\"scheme\":\"untitled\"}");
    }
  }

  @Test
  void whatIsNotRegisteredIsAnnouncedAtTheStart() throws IOException {
    try (Wire wire = Wire.inProcess()) {
      Json offered = wire.call("initialize", CLIENT).result().get("capabilities");

      assertThat(offered.element().getAsJsonObject().keySet())
          .contains("hoverProvider", "documentHighlightProvider", "documentRangeFormattingProvider")
          .doesNotContain("foldingRangeProvider", "documentOnTypeFormattingProvider");
    }
  }

  @Test
  void aClientThatCannotRegisterGetsNoAnswerRatherThanAnEmptyOne() throws IOException {
    Folder folder = new Folder(root);
    folder.write("a.clj", "(defn f [x]\n(f x))\n");
    folder.write("a.el", "(defun f (x)\n(f x))\n");
    try (Editor editor = Editor.on(folder, Profile.EGLOT)) {
      for (String file : List.of("a.clj", "a.el")) {
        Json place = editor.at(file, "f x");
        Json params =
            place
                .with("positions", List.of(place.get("position")))
                .with("ch", "\n")
                .with("options", Json.of("tabSize", 2, "insertSpaces", true));
        for (Feature feature : EnumSet.range(Feature.DEFINITION, Feature.ON_TYPE_FORMATTING)) {
          assertThat(editor.ask(feature.method(), params).isNull()).as(feature.method()).isTrue();
        }
      }
    }
  }

  private static List<String> folded(Editor editor) {
    Json registration = editor.inbox().take(REGISTER).get("registrations").items().get(0);
    assertThat(registration.text("method")).isEqualTo("textDocument/foldingRange");
    return registration.get("registerOptions.documentSelector").texts("pattern");
  }
}
