package dev.refrain.lsp;

import dev.refrain.lsp.handlers.ApplyCommand;
import dev.refrain.lsp.handlers.LearnCommand;
import dev.refrain.lsp.handlers.Offer;
import dev.refrain.lsp.transport.Client;
import java.util.Arrays;
import java.util.List;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DocumentOnTypeFormattingOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;

/** What the server tells a client that it can do. */
final class Capabilities {
  private Capabilities() {}

  static InitializeResult offeredTo(Client client) {
    ServerCapabilities server = new ServerCapabilities();
    server.setTextDocumentSync(sync());
    server.setWorkspace(folders());
    server.setHoverProvider(true);
    server.setDefinitionProvider(true);
    server.setReferencesProvider(true);
    server.setDocumentHighlightProvider(true);
    server.setDocumentSymbolProvider(true);
    server.setWorkspaceSymbolProvider(true);
    server.setFoldingRangeProvider(true);
    server.setSelectionRangeProvider(true);
    server.setDocumentFormattingProvider(true);
    server.setDocumentRangeFormattingProvider(true);
    server.setCodeLensProvider(new CodeLensOptions(false));
    server.setCompletionProvider(new CompletionOptions(false, List.of()));
    server.setSignatureHelpProvider(new SignatureHelpOptions(List.of(" "), List.of(")")));
    server.setExecuteCommandProvider(commands());
    if (client.formatsOnType()) {
      server.setDocumentOnTypeFormattingProvider(new DocumentOnTypeFormattingOptions("\n"));
    }
    // The protocol allows the options of these two only if the client knows of them.
    if (client.takesActionLiterals()) {
      server.setCodeActionProvider(actions(client));
    } else {
      server.setCodeActionProvider(true);
    }
    if (client.preparesRename()) {
      server.setRenameProvider(new RenameOptions(true));
    } else {
      server.setRenameProvider(true);
    }
    String version = Capabilities.class.getPackage().getImplementationVersion();
    return new InitializeResult(server, new ServerInfo("Refrain", version));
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

  private static CodeActionOptions actions(Client client) {
    CodeActionOptions actions =
        new CodeActionOptions(Arrays.stream(Offer.values()).map(Offer::kind).distinct().toList());
    actions.setResolveProvider(client.resolvesActions());
    return actions;
  }

  private static ExecuteCommandOptions commands() {
    ExecuteCommandOptions commands =
        new ExecuteCommandOptions(List.of(LearnCommand.NAME, ApplyCommand.NAME));
    commands.setWorkDoneProgress(true);
    return commands;
  }
}
