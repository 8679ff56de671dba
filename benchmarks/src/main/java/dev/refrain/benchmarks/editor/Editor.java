package dev.refrain.benchmarks.editor;

import com.google.gson.JsonObject;
import dev.refrain.benchmarks.editor.Connection.Received;
import dev.refrain.benchmarks.measure.Launcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** An editor on one folder, with a server of its own. It never saves. */
final class Editor implements AutoCloseable {
  final Connection connection;

  private final Client client;
  private final Map<Path, String> buffers = new HashMap<>();
  private int version = 1;

  Editor(Launcher launcher, Client client, Path folder) throws IOException, InterruptedException {
    this(launcher, client, client.initializeIn(folder));
  }

  Editor(Launcher launcher, Client client, JsonObject parameters)
      throws IOException, InterruptedException {
    this.client = client;
    connection =
        new Connection(Stream.concat(launcher.command().stream(), Stream.of("lsp")).toList());
    connection.await(connection.request("initialize", parameters)).result();
    connection.notify("initialized", Map.of());
  }

  void open(Path file) throws IOException {
    buffers.put(file, Files.readString(file));
    connection.notify(
        "textDocument/didOpen",
        Map.of(
            "textDocument",
            Map.of("uri", uri(file), "languageId", "refrain", "version", 1, "text", text(file))));
  }

  String text(Path file) {
    return Objects.requireNonNull(buffers.get(file), "the file is not open");
  }

  void replace(Path file, int start, int end, String typed) throws IOException {
    Map<String, Object> change = Map.of("range", range(file, start, end), "text", typed);
    buffers.put(file, text(file).substring(0, start) + typed + text(file).substring(end));
    connection.notify(
        "textDocument/didChange",
        Map.of(
            "textDocument", Map.of("uri", uri(file), "version", ++version),
            "contentChanges", List.of(change)));
  }

  Predicate<Received> askForActions(Path file, int offset) throws IOException {
    return connection.request(
        "textDocument/codeAction",
        Map.of(
            "textDocument", Map.of("uri", uri(file)),
            "range", range(file, offset, offset),
            "context", Map.of("diagnostics", List.of())));
  }

  Predicate<Received> askForHover(Path file, int offset) throws IOException {
    return connection.request(
        "textDocument/hover",
        Map.of("textDocument", Map.of("uri", uri(file)), "position", position(file, offset)));
  }

  Predicate<Received> hintsAfter(Path edited) {
    return message -> client.hasHintsAfter(message, edited);
  }

  private Map<String, Object> range(Path file, int start, int end) {
    return Map.of("start", position(file, start), "end", position(file, end));
  }

  private Map<String, Long> position(Path file, int offset) {
    String before = text(file).substring(0, offset);
    long line = before.chars().filter(c -> c == '\n').count();
    return Map.of("line", line, "character", offset - before.lastIndexOf('\n') - 1L);
  }

  private static String uri(Path file) {
    return file.toUri().toString();
  }

  @Override
  public void close() throws IOException {
    connection.close();
  }
}
