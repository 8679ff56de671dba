import * as vscode from "vscode";
import type { Server } from "./server";

/**
 * Undoing an edit deletes the file that it created at once, but changes the others only in their
 * buffers. On disk they would go on calling a function that is gone, so they are saved.
 */
export function saveAfterUndo(server: Server): vscode.Disposable {
  /** For each created file, those that have been edited with it or since. */
  const dependents = new Map<string, Set<string>>();
  let undoing = false;

  return vscode.Disposable.from(
    server.onWillEdit(({ files, created }) => {
      for (const file of created.map(normal)) {
        dependents.set(file, dependents.get(file) ?? new Set());
      }
      for (const edited of dependents.values()) {
        files.forEach((file) => edited.add(normal(file)));
      }
    }),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges, reason }) => {
      if (contentChanges.length > 0 && document.uri.scheme === "file") {
        undoing = reason === vscode.TextDocumentChangeReason.Undo;
      }
    }),
    vscode.workspace.onDidDeleteFiles(async ({ files }) => {
      const deleted = undoing ? files.map(String) : [];
      const stale = vscode.workspace.textDocuments.filter(
        ({ uri, isDirty }) =>
          isDirty &&
          !deleted.includes(uri.toString()) &&
          deleted.some((file) => dependents.get(file)?.has(uri.toString())),
      );
      await Promise.all(stale.map((document) => document.save()));
    }),
  );
}

function normal(uri: string): string {
  return vscode.Uri.parse(uri).toString();
}
