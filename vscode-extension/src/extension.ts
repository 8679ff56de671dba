import * as vscode from "vscode";
import { AbstractionsView } from "./abstractionsView";
import { colourPlainScheme } from "./colours";
import { showReferences, startRename } from "./commands";
import { ComparePanel } from "./comparePanel";
import { followDeclaredSyntax } from "./declaredSyntax";
import { isKnown, KNOWN_FILES } from "./documents";
import { PREVIEW_SCHEME, Previewer } from "./preview";
import * as protocol from "./protocol";
import { ReviewPanel } from "./reviewPanel";
import { ExtractionReview, LibraryReview } from "./reviews";
import { Server } from "./server";
import { showSaving } from "./statusBar";
import { watchSimilar, watchSuggestions } from "./suggestions";
import { saveAfterUndo } from "./undo";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const server = new Server(context.asAbsolutePath("dist"));
  const newFiles = vscode.workspace.createFileSystemWatcher(KNOWN_FILES, false, true, true);
  const previewer = new Previewer();
  const panel = new ReviewPanel(context.extensionUri, previewer);
  const comparison = new ComparePanel(context.extensionUri);
  const view = new AbstractionsView();
  const status = vscode.window.createStatusBarItem("saving", vscode.StatusBarAlignment.Right, 200);
  const command = vscode.commands.registerCommand;

  function review(ticket: protocol.Ticket): Promise<void> {
    return panel.open(new ExtractionReview(server, ticket));
  }

  async function restart(): Promise<void> {
    running = server;
    await vscode.commands.executeCommand("setContext", "refrain.needed", true);
    await server.restart();
  }

  /** Java is started only in a window that has something for it to do. */
  function startIf(needed: boolean): void {
    if (needed && !running) {
      void restart();
    }
  }

  async function survey(): Promise<void> {
    startIf(vscode.workspace.textDocuments.some(isKnown));
    if (!running) {
      startIf((await vscode.workspace.findFiles(KNOWN_FILES, undefined, 1)).length > 0);
    }
  }

  context.subscriptions.push(
    server.output,
    newFiles,
    newFiles.onDidCreate(survey),
    vscode.workspace.onDidChangeWorkspaceFolders(survey),
    status,
    view,
    panel,
    watchSuggestions(server, (findings) => {
      view.show(findings);
      showSaving(status, findings.suggestions);
    }),
    watchSimilar(server, (similar) => {
      view.showSimilar(similar);
    }),
    comparison,
    server.onDidCompare((copies) => comparison.open(copies)),
    colourPlainScheme(),
    followDeclaredSyntax(server),
    saveAfterUndo(server),
    vscode.workspace.registerTextDocumentContentProvider(PREVIEW_SCHEME, previewer),
    vscode.window.tabGroups.onDidChangeTabs(() => {
      previewer.updateContext();
    }),
    vscode.window.tabGroups.onDidChangeTabGroups(() => {
      previewer.updateContext();
    }),

    command("refrain.restart", restart),
    command("refrain.showOutput", () => {
      server.output.show();
    }),
    command("refrain.previewSuggestion", ({ ticket }: protocol.Suggestion) => review(ticket)),
    command("refrain.applySuggestion", ({ ticket }: protocol.Suggestion) =>
      vscode.commands.executeCommand(protocol.APPLY, ticket),
    ),
    command("refrain.ignoreSuggestion", ({ ignore }: protocol.Suggestion | protocol.Similar) =>
      vscode.commands.executeCommand(protocol.APPLY, ignore),
    ),
    command("refrain.reviewLibrary", () =>
      panel.open(new LibraryReview(server, server.activeProgram()[0])),
    ),
    command("refrain.applyPreview", () => previewer.apply()),
    command(protocol.PREVIEW, review),
    command(protocol.START_RENAME, startRename),
    command(protocol.SHOW_REFERENCES, showReferences),

    vscode.workspace.onDidOpenTextDocument((document) => {
      startIf(isKnown(document));
    }),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (running && change.affectsConfiguration("refrain.java")) {
        void restart();
      }
    }),
  );
  void survey();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
