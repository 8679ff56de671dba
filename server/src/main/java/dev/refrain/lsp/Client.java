package dev.refrain.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;

/** The editor at the other end: what it can do, and the way to call it. */
final class Client {
  private static final JsonPrimitive TRUE = new JsonPrimitive(true);

  private final Endpoint endpoint;
  private final LanguageClient remote;

  /** As JSON, because any level of the capabilities may be missing. */
  private final JsonElement capabilities;

  private final boolean extension;

  Client(InitializeParams params, Endpoint endpoint) {
    this.endpoint = endpoint;
    remote = ServiceEndpoints.toServiceObject(endpoint, LanguageClient.class);
    capabilities = Connection.GSON.toJsonTree(params.getCapabilities());
    extension =
        params.getInitializationOptions() instanceof JsonObject options
            && TRUE.equals(options.get("vscodeExtension"));
  }

  LanguageClient remote() {
    return remote;
  }

  void notify(String method) {
    endpoint.notify(method, null);
  }

  void show(MessageType type, String message) {
    remote.showMessage(new MessageParams(type, message));
  }

  /** Whether it is Refrain's own VS Code extension, which has commands for the server to name. */
  boolean isExtension() {
    return extension;
  }

  boolean appliesEdits() {
    return has("workspace.applyEdit");
  }

  boolean takesDocumentChanges() {
    return has("workspace.workspaceEdit.documentChanges");
  }

  boolean createsFiles() {
    return lists("workspace.workspaceEdit.resourceOperations", "create");
  }

  boolean watchesFiles() {
    return has("workspace.didChangeWatchedFiles.dynamicRegistration");
  }

  boolean refreshesCodeLenses() {
    return has("workspace.codeLens.refreshSupport");
  }

  boolean showsProgress() {
    return has("window.workDoneProgress");
  }

  boolean takesActionLiterals() {
    return at("textDocument.codeAction.codeActionLiteralSupport").isJsonObject();
  }

  boolean resolvesActions() {
    return has("textDocument.codeAction.dataSupport")
        && lists("textDocument.codeAction.resolveSupport.properties", "edit");
  }

  boolean takesPreferredActions() {
    return has("textDocument.codeAction.isPreferredSupport");
  }

  boolean takesDisabledActions() {
    return has("textDocument.codeAction.disabledSupport");
  }

  boolean takesRelatedInformation() {
    return has("textDocument.publishDiagnostics.relatedInformation");
  }

  boolean takesDiagnosticVersions() {
    return has("textDocument.publishDiagnostics.versionSupport");
  }

  boolean readsMarkdown() {
    return lists("textDocument.hover.contentFormat", "markdown");
  }

  /** Whether links and images are rendered, rather than shown as their highlighted source. */
  boolean rendersMarkdown() {
    return readsMarkdown() && at("general.markdown").isJsonObject();
  }

  boolean formatsOnType() {
    return at("textDocument.onTypeFormatting").isJsonObject();
  }

  boolean preparesRename() {
    return has("textDocument.rename.prepareSupport");
  }

  boolean nestsSymbols() {
    return has("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport");
  }

  boolean takesLabelOffsets() {
    return has(
        "textDocument.signatureHelp.signatureInformation.parameterInformation.labelOffsetSupport");
  }

  private boolean has(String path) {
    return TRUE.equals(at(path));
  }

  private boolean lists(String path, String value) {
    return at(path) instanceof JsonArray values && values.contains(new JsonPrimitive(value));
  }

  private JsonElement at(String path) {
    JsonElement found = capabilities;
    for (String key : path.split("\\.", -1)) {
      found =
          found instanceof JsonObject object && object.has(key)
              ? object.get(key)
              : JsonNull.INSTANCE;
    }
    return found;
  }
}
