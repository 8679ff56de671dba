package dev.refrain.benchmarks.editor;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.refrain.benchmarks.editor.Connection.Received;
import java.net.URI;
import java.nio.file.Path;

/** A kind of editor, by what it advertises that bears on the server's work. */
enum Client {
  VS_CODE(
      """
      {"initializationOptions": {"vscodeExtension": true},
       "capabilities": {
         "workspace": {"workspaceEdit": {"documentChanges": true, "resourceOperations": ["create"]}},
         "textDocument": {
           "publishDiagnostics": {"relatedInformation": true, "versionSupport": true},
           "hover": {"contentFormat": ["markdown"]},
           "codeAction": {"dataSupport": true, "resolveSupport": {"properties": ["edit"]},
             "codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["refactor"]}}}}}}
      """),
  /** It does not resolve actions, so each comes with its whole edit. */
  EGLOT(
      """
      {"capabilities": {
         "workspace": {"applyEdit": true, "workspaceEdit": {"documentChanges": true}},
         "textDocument": {
           "hover": {"contentFormat": ["plaintext"]},
           "codeAction": {
             "codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["refactor"]}}}}}}
      """);

  private final String parameters;

  Client(String parameters) {
    this.parameters = parameters;
  }

  JsonObject initializeIn(Path folder) {
    JsonObject json = JsonParser.parseString(parameters).getAsJsonObject();
    json.addProperty("rootUri", folder.toUri().toString());
    return json;
  }

  /** As one that reports changes on disk, which spares the server looking at each request. */
  JsonObject watching(Path folder) {
    JsonObject json = initializeIn(folder);
    json.getAsJsonObject("capabilities")
        .getAsJsonObject("workspace")
        .add("didChangeWatchedFiles", JsonParser.parseString("{\"dynamicRegistration\": true}"));
    return json;
  }

  /** Only the extension is told when all hints are out. Others see those of the file they edit. */
  boolean hasHintsAfter(Received message, Path edited) {
    return this == VS_CODE
        ? message.method().equals("refrain/suggestionsChanged")
        : message.method().equals("textDocument/publishDiagnostics")
            && Path.of(URI.create(uri(message))).equals(edited);
  }

  private static String uri(Received diagnostics) {
    return diagnostics.json().getAsJsonObject("params").get("uri").getAsString();
  }
}
