package dev.refrain.lsp.transport;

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
import org.jspecify.annotations.Nullable;

/** The editor at the other end: what it can do, and the way to call it. */
public final class Client {
  private static final JsonPrimitive TRUE = new JsonPrimitive(true);

  private final Endpoint endpoint;
  private final LanguageClient remote;

  /** As JSON, because any level of the capabilities may be missing. */
  private final JsonElement capabilities;

  private final boolean extension;
  private final String name;

  public Client(InitializeParams params, Endpoint endpoint) {
    this.endpoint = endpoint;
    remote = ServiceEndpoints.toServiceObject(endpoint, LanguageClient.class);
    name = params.getClientInfo() == null ? "" : params.getClientInfo().getName();
    capabilities = Connection.GSON.toJsonTree(params.getCapabilities());
    extension =
        params.getInitializationOptions() instanceof JsonObject options
            && TRUE.equals(options.get("vscodeExtension"));
  }

  public LanguageClient remote() {
    return remote;
  }

  public void notify(String method, @Nullable Object params) {
    endpoint.notify(method, params);
  }

  public void show(MessageType type, String message) {
    remote.showMessage(new MessageParams(type, message));
  }

  /** Whether it is Refrain's own VS Code extension, which has commands for the server to name. */
  public boolean isExtension() {
    return extension;
  }

  /** Whether it reads and saves a file in the coding that the file declares, as Emacs does. */
  public boolean honoursCodings() {
    return name.equalsIgnoreCase("eglot") || name.equalsIgnoreCase("emacs");
  }

  public boolean appliesEdits() {
    return has("workspace.applyEdit");
  }

  public boolean takesDocumentChanges() {
    return has("workspace.workspaceEdit.documentChanges");
  }

  public boolean createsFiles() {
    return lists("workspace.workspaceEdit.resourceOperations", "create");
  }

  /** Whether a feature of documents, such as {@code hover}, can be registered for some files. */
  public boolean registers(String feature) {
    return has("textDocument." + feature + ".dynamicRegistration");
  }

  public boolean watchesFiles() {
    return has("workspace.didChangeWatchedFiles.dynamicRegistration");
  }

  /** Helix takes the watchers, but reports only the files that it writes itself. */
  public boolean seesOutsideChanges() {
    return watchesFiles() && !name.equalsIgnoreCase("helix");
  }

  /** How many characters a range has when nothing is selected. Helix's cursor selects one. */
  public int cursorWidth() {
    return name.equalsIgnoreCase("helix") ? 1 : 0;
  }

  public boolean refreshesCodeLenses() {
    return has("workspace.codeLens.refreshSupport");
  }

  public boolean showsDocuments() {
    return has("window.showDocument.support");
  }

  public boolean showsProgress() {
    return has("window.workDoneProgress");
  }

  public boolean takesActionLiterals() {
    return at("textDocument.codeAction.codeActionLiteralSupport").isJsonObject();
  }

  public boolean resolvesActions() {
    return has("textDocument.codeAction.dataSupport")
        && lists("textDocument.codeAction.resolveSupport.properties", "edit");
  }

  public boolean takesPreferredActions() {
    return has("textDocument.codeAction.isPreferredSupport");
  }

  public boolean takesDisabledActions() {
    return has("textDocument.codeAction.disabledSupport");
  }

  public boolean takesRelatedInformation() {
    return has("textDocument.publishDiagnostics.relatedInformation");
  }

  public boolean takesDiagnosticVersions() {
    return has("textDocument.publishDiagnostics.versionSupport");
  }

  public boolean readsMarkdown() {
    return lists("textDocument.hover.contentFormat", "markdown");
  }

  /** Whether links and images are rendered, rather than shown as their highlighted source. */
  public boolean rendersMarkdown() {
    return readsMarkdown() && at("general.markdown").isJsonObject();
  }

  public boolean knows(String feature) {
    return at("textDocument." + feature).isJsonObject();
  }

  public boolean refreshesColours() {
    return has("workspace.semanticTokens.refreshSupport");
  }

  public boolean preparesRename() {
    return has("textDocument.rename.prepareSupport");
  }

  public boolean nestsSymbols() {
    return has("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport");
  }

  public boolean takesLabelOffsets() {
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
