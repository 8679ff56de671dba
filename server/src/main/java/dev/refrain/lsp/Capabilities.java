package dev.refrain.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.refrain.lsp.handlers.ApplyCommand;
import dev.refrain.lsp.handlers.CompareCommand;
import dev.refrain.lsp.handlers.Feature;
import dev.refrain.lsp.handlers.LearnLibraryCommand;
import dev.refrain.lsp.handlers.ProposeEquationsCommand;
import dev.refrain.lsp.transport.Client;
import dev.refrain.lsp.transport.Connection;
import java.util.List;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;

/** What the server tells a client that it can do, apart from what it registers later. */
final class Capabilities {
  private Capabilities() {}

  static InitializeResult offeredTo(Client client) {
    ServerCapabilities server = new ServerCapabilities();
    server.setTextDocumentSync(sync());
    server.setWorkspace(folders());
    server.setWorkspaceSymbolProvider(true);
    server.setExecuteCommandProvider(commands());
    JsonObject all = Connection.GSON.toJsonTree(server).getAsJsonObject();
    for (Feature feature : Feature.values()) {
      if (feature.isKnownTo(client) && !feature.isRegisteredWith(client)) {
        JsonObject options = feature.options(client);
        all.add(feature.capability(), options.isEmpty() ? new JsonPrimitive(true) : options);
      }
    }
    String version = Capabilities.class.getPackage().getImplementationVersion();
    return new InitializeResult(
        Connection.GSON.fromJson(all, ServerCapabilities.class),
        new ServerInfo("Refrain", version));
  }

  private static TextDocumentSyncOptions sync() {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    return sync;
  }

  private static WorkspaceServerCapabilities folders() {
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    return new WorkspaceServerCapabilities(folders);
  }

  private static ExecuteCommandOptions commands() {
    ExecuteCommandOptions commands =
        new ExecuteCommandOptions(
            List.of(
                LearnLibraryCommand.NAME,
                ProposeEquationsCommand.NAME,
                ApplyCommand.NAME,
                CompareCommand.NAME));
    commands.setWorkDoneProgress(true);
    return commands;
  }
}
