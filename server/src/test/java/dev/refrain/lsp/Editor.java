package dev.refrain.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.refrain.Folder;
import dev.refrain.project.TextFile;
import dev.refrain.text.LineIndex;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A strict editor on one folder. It applies edits to buffers, and never saves. */
public final class Editor implements AutoCloseable {
  private record Buffer(String text, int version) {}

  private final Wire wire;
  private final Folder folder;
  private final Json capabilities;
  private final Inbox inbox = new Inbox();
  private final Map<String, Buffer> buffers = new HashMap<>();

  /** Initializes the server with these parameters and the folder. */
  public Editor(Wire wire, Folder folder, Json parameters) {
    this.wire = wire;
    this.folder = folder;
    capabilities = parameters.get("capabilities");
    wire.listen(this::receive);
    ask("initialize", parameters.with("rootUri", folder.root().toUri().toString()));
    wire.tell("initialized", Json.of());
  }

  public static Editor on(Folder folder, Profile profile) throws IOException {
    return new Editor(Wire.inProcess(), folder, Json.of("capabilities", profile.capabilities()));
  }

  public static Json asExtension() {
    return Json.of(
        "capabilities",
        Profile.VSCODE.capabilities(),
        "initializationOptions",
        Json.of("vscodeExtension", true));
  }

  public Wire wire() {
    return wire;
  }

  public Inbox inbox() {
    return inbox;
  }

  public String uri(String name) {
    return folder.path(name).toUri().toString();
  }

  public synchronized String text(String name) {
    Buffer buffer = buffers.get(name);
    return buffer != null ? buffer.text : TextFile.read(folder.path(name)).text();
  }

  /** Every {@code .rfn} file by name, buffers over the disk. */
  synchronized SortedMap<String, String> programs() {
    SortedMap<String, String> texts = new TreeMap<>(folder.contents());
    buffers.keySet().forEach(name -> texts.put(name, ""));
    texts.keySet().removeIf(name -> !name.endsWith(".rfn"));
    texts.replaceAll((name, bytes) -> text(name));
    return texts;
  }

  public synchronized void open(String name) {
    if (!buffers.containsKey(name)) {
      open(name, text(name));
    }
  }

  synchronized void open(String name, String text) {
    buffers.put(name, new Buffer(text, 1));
    Json item = Json.of("uri", uri(name), "languageId", "", "version", 1, "text", text);
    wire.tell("textDocument/didOpen", Json.of("textDocument", item));
  }

  synchronized void closeFile(String name) {
    buffers.remove(name);
    wire.tell("textDocument/didClose", file(name));
  }

  /** Makes edits that are in text order, and gives the buffer's new version. */
  public synchronized int edit(String name, List<TextEdit> edits) {
    open(name);
    LineIndex lines = new LineIndex(text(name));
    List<Json> changes = new ArrayList<>();
    edits.forEach(
        edit ->
            changes.add(
                0, Json.of("range", range(lines, edit.span()), "text", edit.replacement())));
    int version = buffers.getOrDefault(name, new Buffer("", 0)).version + 1;
    buffers.put(name, new Buffer(TextEdit.apply(text(name), edits), version));
    Json file = Json.of("uri", uri(name), "version", version);
    wire.tell("textDocument/didChange", Json.of("textDocument", file, "contentChanges", changes));
    return version;
  }

  void replace(String name, String old, String replacement) {
    int start = offset(name, old);
    edit(name, List.of(new TextEdit(new Span(start, start + old.length()), replacement)));
  }

  void reportChanged(String name) {
    Json change = Json.of("uri", uri(name), "type", Files.exists(folder.path(name)) ? 2 : 3);
    wire.tell("workspace/didChangeWatchedFiles", Json.of("changes", List.of(change)));
  }

  public Json ask(String method, @Nullable Json params) {
    return wire.call(method, params).result();
  }

  /** The error that a request is answered with. */
  Json refusal(String method, @Nullable Json params) {
    Json response = wire.call(method, params).await();
    assertThat(response.has("error")).as(response.toString()).isTrue();
    return response.get("error");
  }

  Json file(String name) {
    return Json.of("textDocument", Json.of("uri", uri(name)));
  }

  /** Parameters that suit any request about a place. */
  public Json at(String name, int offset) {
    Json range = range(new LineIndex(text(name)), Span.at(offset));
    return file(name)
        .with("position", range.get("start"))
        .with("range", range)
        .with(
            "context",
            Json.of("diagnostics", List.of(), "includeDeclaration", true, "triggerKind", 1));
  }

  /** The place where some text first starts. */
  Json at(String name, String text) {
    return at(name, offset(name, text));
  }

  Json actions(String name, String text) {
    return ask("textDocument/codeAction", at(name, text));
  }

  /** The actions for the first occurrence of some text, selected. */
  Json actionsOn(String name, String text) {
    int start = offset(name, text);
    Json range = range(new LineIndex(text(name)), new Span(start, start + text.length()));
    return ask("textDocument/codeAction", at(name, start).with("range", range));
  }

  String hover(String name, String text) {
    Json hover = ask("textDocument/hover", at(name, text));
    return hover.isNull() ? "" : hover.text("contents.value");
  }

  /** Waits until a file's diagnostics, as their messages, pass a test. */
  Json diagnostics(String name, Predicate<List<String>> wanted) {
    return inbox
        .published(uri(name), it -> wanted.test(it.get("diagnostics").texts("message")))
        .get("diagnostics");
  }

  /** Carries out a code action in whichever way it is offered. */
  void perform(Json action) {
    if (action.has("arguments")) {
      ask("workspace/executeCommand", action);
    } else if (!action.has("edit") && !action.has("data")) {
      perform(action.get("command"));
    } else {
      apply((action.has("edit") ? action : ask("codeAction/resolve", action)).get("edit"));
    }
  }

  synchronized void apply(Json edit) {
    if (edit.has("changes")) {
      edit.get("changes")
          .element()
          .getAsJsonObject()
          .asMap()
          .forEach((uri, edits) -> apply(name(uri), new Json(edits)));
    }
    for (Json change : edit.get("documentChanges").items()) {
      assertThat(capabilities.has("workspace.workspaceEdit")).isTrue();
      if (change.has("kind")) {
        assertThat(capabilities.has("workspace.workspaceEdit.resourceOperations")).isTrue();
        assertThat(programs()).doesNotContainKey(name(change.text("uri")));
        open(name(change.text("uri")), "");
      } else {
        String name = name(change.text("textDocument.uri"));
        if (change.has("textDocument.version")) {
          assertThat(buffers.get(name))
              .extracting(Buffer::version)
              .isEqualTo(change.number("textDocument.version"));
        }
        apply(name, change.get("edits"));
      }
    }
  }

  synchronized void apply(String name, Json edits) {
    LineIndex lines = new LineIndex(text(name));
    edit(
        name,
        edits.items().stream()
            .map(edit -> new TextEdit(span(lines, edit.get("range")), edit.text("newText")))
            .sorted(Comparator.comparingInt(edit -> edit.span().start()))
            .toList());
  }

  /** The text in a range. */
  String text(String name, Json range) {
    return span(new LineIndex(text(name)), range).of(text(name));
  }

  String name(String uri) {
    return folder.root().relativize(Path.of(URI.create(uri))).toString();
  }

  @Override
  public void close() throws IOException {
    try (wire) {
      ask("shutdown", null);
      wire.tell("exit", null);
      assertThat(wire.exitStatus()).isZero();
    }
  }

  private void receive(Json message) {
    if (message.has("method") && message.has("id")) {
      boolean edit = message.text("method").equals("workspace/applyEdit");
      if (edit) {
        apply(message.get("params.edit"));
      }
      try {
        wire.send(
            Json.of("id", message.get("id"), "result", edit ? Json.of("applied", true) : null));
      } catch (UncheckedIOException serverHasExited) {
        return;
      }
    }
    inbox.add(message);
  }

  private int offset(String name, String text) {
    assertThat(text(name)).contains(text);
    return text(name).indexOf(text);
  }

  private static Json range(LineIndex lines, Span span) {
    LineIndex.Position start = lines.position(span.start());
    LineIndex.Position end = lines.position(span.end());
    return Json.of(
        "start", Json.of("line", start.line(), "character", start.column()),
        "end", Json.of("line", end.line(), "character", end.column()));
  }

  private static Span span(LineIndex lines, Json range) {
    Span span =
        new Span(
            lines.offset(range.number("start.line"), range.number("start.character")),
            lines.offset(range.number("end.line"), range.number("end.character")));
    assertThat(range(lines, span)).as("a range within its lines").isEqualTo(range);
    return span;
  }
}
