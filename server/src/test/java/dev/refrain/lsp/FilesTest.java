package dev.refrain.lsp;

import static dev.refrain.lsp.Projects.SITE;
import static dev.refrain.lsp.Projects.polygon;
import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that change behind the server's back, and the ways in which clients name them. */
class FilesTest extends OnPolygons {
  private static final int CONTENT_MODIFIED = -32801;

  @ParameterizedTest
  @EnumSource
  void anEditIsWorkedOutFromTheDiskAsItIsNow(Profile profile) throws IOException {
    try (Editor editor = Editor.on(folder, profile)) {
      Json early = editor.actions("a.rfn", SITE).get("0");
      folder.write("b.rfn", "; Moved down.\n" + polygon(4, 3));
      folder.write("library.rfn", "(define kept 1)\n");
      if (early.has("data")) {
        assertThat(editor.refusal("codeAction/resolve", early).number("code"))
            .isEqualTo(CONTENT_MODIFIED);
      }
      editor.perform(editor.actions("a.rfn", SITE).get("0"));
      assertThat(editor.text("b.rfn")).matches("; Moved down.\n\\(\\S+ 4 3\\)");
      assertThat(editor.text("library.rfn")).contains("(define kept 1)\n", "(tan ");
    }
  }

  @Test
  void anActionIsStaleOnceAnyFileOfItsProgramIsEdited() throws IOException {
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      Json action = editor.actions("a.rfn", SITE).get("0");
      editor.open("c.rfn");
      assertThat(editor.ask("codeAction/resolve", action).has("edit")).isTrue();
      editor.replace("c.rfn", "(C r", "(C  r");
      assertThat(editor.refusal("codeAction/resolve", action).number("code"))
          .isEqualTo(CONTENT_MODIFIED);
    }
  }

  @Test
  void followsFilesAndFoldersThatAreMovedOrDeleted() throws IOException {
    folder.write("more/d.rfn", polygon(3, 9));
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      assertThat(editor.inbox().take("client/registerCapability").toString())
          .contains("**/*.rfn", "**/refrain.json");
      editor.diagnostics("more/d.rfn", messages -> !messages.isEmpty());
      Files.move(folder.path("more"), folder.path("moved"));
      editor.reportChanged("more");
      editor.diagnostics("more/d.rfn", List::isEmpty);
      assertThat(editor.hover("a.rfn", SITE)).contains("4 sites", "moved/d.rfn");

      editor.open("b.rfn");
      Files.delete(folder.path("b.rfn"));
      editor.reportChanged("b.rfn");
      assertThat(editor.hover("a.rfn", SITE)).contains("4 sites");
      editor.closeFile("b.rfn");
      assertThat(editor.hover("a.rfn", SITE)).contains("3 sites");
    }
  }

  @Test
  void looksAtTheDiskForAClientWhoseWatchersSeeOnlyItsOwnWrites() throws IOException {
    Json helix =
        Json.of(
            "capabilities", Profile.EGLOT.capabilities(), "clientInfo", Json.of("name", "helix"));
    try (Editor editor = new Editor(Wire.inProcess(), folder, helix)) {
      assertThat(editor.hover("a.rfn", SITE)).contains("3 sites");

      folder.write("d.rfn", polygon(3, 9));

      assertThat(editor.hover("a.rfn", SITE)).contains("4 sites");
    }
  }

  /** Eglot names a buffer by its true name, and the folder as the user reached it. */
  @ParameterizedTest
  @CsvSource({"link, real/b.rfn", "real, link/b.rfn", "real, outside/d.rfn"})
  void aBufferHidesItsFileUnderEveryName(String root, String name, @TempDir Path top)
      throws IOException {
    Folder all = new Folder(top);
    Projects.polygons(all.path("real")).write("refrain.json", "{}");
    all.write("outside/d.rfn", polygon(3, 9));
    Files.createSymbolicLink(all.path("link"), Path.of("real"));
    Files.createSymbolicLink(all.path("real/more"), Path.of("../outside"));
    String uri = all.path(name).toUri().toString();
    try (Editor editor = Editor.on(all.folder(root), Profile.EGLOT)) {
      Json item =
          Json.of(
              "uri", uri, "languageId", "refrain", "version", 7, "text", "\n\n\n" + all.read(name));
      editor.wire().tell("textDocument/didOpen", Json.of("textDocument", item));

      List<Json> files = editor.actions("a.rfn", SITE).get("0.edit.documentChanges").items();

      assertThat(files)
          .hasSize(4)
          .filteredOn(it -> it.text("textDocument.uri").equals(uri))
          .singleElement()
          .returns(7, it -> it.number("textDocument.version"))
          .returns(3, it -> it.number("edits.0.range.start.line"));
      assertThat(files).map(it -> it.text("textDocument.uri")).contains(editor.uri("c.rfn"));
    }
  }

  @ParameterizedTest
  @CsvSource({"b.rfn, link.rfn", "link.rfn, b.rfn"})
  void twoBuffersOfOneFileStayApartUntilOneIsClosed(String first, String second)
      throws IOException {
    Files.createSymbolicLink(folder.path("link.rfn"), Path.of("b.rfn"));
    try (Editor editor = Editor.on(folder, Profile.EGLOT)) {
      editor.open(first, "; First.\n" + polygon(4, 3));
      editor.open(second, "; Second.\n\n" + polygon(4, 3));
      assertThat(editor.actions("a.rfn", SITE).get("0").toString())
          .contains(editor.uri(first))
          .doesNotContain(editor.uri(second));

      editor.closeFile(first);
      editor.perform(editor.actions("a.rfn", SITE).get("0"));

      assertThat(editor.text(second)).matches("; Second.\n\n\\(\\S+ 4 3\\)");
    }
  }

  @Test
  void anOpenFileJoinsItsProjectWhenTheSettingsAddItsEnding() throws IOException {
    folder.write("d.dsl", "(on disk)");
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      editor.inbox().take("client/registerCapability");
      editor.open("d.dsl", polygon(3, 9));
      assertThat(editor.hover("a.rfn", SITE)).contains("3 sites");

      editor.open("refrain.json", "{\"extensions\": {\".dsl\": \"refrain\"}}");

      assertThat(editor.hover("a.rfn", SITE)).contains("4 sites");
      assertThat(editor.inbox().take("client/registerCapability").toString()).contains("**/*.dsl");
    }
  }

  @Test
  void badSettingsAreAnErrorAndTheRestStillHolds() throws IOException {
    folder.write("refrain.json", "{\"library\": \"lib/shapes.rfn\",\n \"maxArity\": \"many\"}");
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      assertThat(
              editor.diagnostics("refrain.json", it -> !it.isEmpty()).number("0.range.start.line"))
          .isOne();
      editor.replace("refrain.json", "\"maxArity\": \"many\"", "\"exclude\": [\"c.rfn\"]");
      editor.diagnostics("refrain.json", List::isEmpty);
      editor.perform(editor.actions("a.rfn", SITE).get("0"));
      assertThat(editor.text("lib/shapes.rfn")).contains("(tan ");
      assertThat(editor.text("c.rfn")).contains(SITE);
    }
  }

  @Test
  void workspaceFoldersComeAndGoAndNeverMix(@TempDir Path other) throws IOException {
    Projects.polygons(other);
    List<Json> second = List.of(Json.of("uri", other.toUri().toString(), "name", "other"));
    try (Editor editor = Editor.on(folder, Profile.VSCODE)) {
      editor
          .wire()
          .tell(
              "workspace/didChangeWorkspaceFolders",
              Json.of("event", Json.of("added", second, "removed", List.of())));
      assertThat(editor.ask("refrain/suggestions", null).items())
          .hasSize(2)
          .allMatch(it -> it.get("sites").items().size() == 3);
      editor
          .wire()
          .tell(
              "workspace/didChangeWorkspaceFolders",
              Json.of("event", Json.of("added", List.of(), "removed", second)));
      assertThat(editor.ask("refrain/suggestions", null).items()).hasSize(1);
    }
  }

  @Test
  void everySpellingOfAUriIsOneFileAndComesBackAsItWasSent() throws IOException {
    try (Editor editor = Editor.on(folder.folder("empty"), Profile.BARE)) {
      List<String> uris = List.of("file:///c%3A/My%20Parts/%C3%A9+1.rfn", "untitled:Untitled-1");
      for (String uri : uris) {
        Json item =
            Json.of(
                "uri",
                uri,
                "languageId",
                "refrain",
                "version",
                1,
                "text",
                polygon(3 + uris.indexOf(uri), 2));
        editor.wire().tell("textDocument/didOpen", Json.of("textDocument", item));
      }
      for (String spelling :
          List.of("file:///C:/My Parts/é+1.rfn", "file:/c:/x/../My%20Parts/%c3%a9%2B1.rfn")) {
        Json place =
            Json.of(
                "textDocument",
                Json.of("uri", spelling),
                "position",
                Json.of("line", 0, "character", 4));
        Json references = editor.ask("textDocument/references", place.with("context", Json.of()));
        assertThat(references.texts("uri")).containsExactlyInAnyOrderElementsOf(uris);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void readsFilesAsPeopleSaveThem(String charset) throws IOException {
    String mark = charset.equals("UTF-8") ? "\uFEFF" : "";
    Files.writeString(
        folder.path("b.rfn"),
        mark + "(f \"é\" " + polygon(4, 3) + ")\r; end\r",
        Charset.forName(charset));
    try (Editor editor = Editor.on(folder, Profile.NEOVIM)) {
      editor.perform(editor.actions("a.rfn", SITE).get("0"));
      assertThat(editor.text("b.rfn")).matches("\\(f \"é\" \\(\\S+ 4 3\\)\\)\r; end\r");
    }
  }

  @Test
  void doesNotLetVsCodeRewriteAFileThatItWouldMisread() throws IOException {
    Files.writeString(
        folder.path("b.rfn"), "; é\n" + polygon(4, 3), Charset.forName("windows-1252"));
    try (Editor editor = new Editor(Wire.inProcess(), folder, Editor.asExtension())) {
      Json action = editor.actions("a.rfn", SITE).get("0");
      assertThat(editor.refusal("codeAction/resolve", action).text("message"))
          .startsWith("b.rfn is not saved as UTF-8");
      editor.open("b.rfn");
      assertThat(editor.ask("codeAction/resolve", action).has("edit")).isTrue();
    }
  }
}
