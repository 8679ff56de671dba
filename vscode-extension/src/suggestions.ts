import * as vscode from "vscode";
import {
  type Similar,
  similarRequest,
  skippedRequest,
  type Suggestion,
  suggestionsRequest,
  type Survey,
} from "./protocol";
import type { Server } from "./server";

export const VIEW = "refrain.abstractions";

export interface Findings {
  readonly state: "stopped" | "analysing" | "failed" | "done";
  /** Best first. */
  readonly suggestions: readonly Suggestion[];
  /** What was searched and what was not, if there is no suggestion. */
  readonly survey?: Survey;
}

/** Fetches the server's suggestions whenever they change; one request at a time. */
export function watchSuggestions(
  server: Server,
  show: (findings: Findings) => void,
): vscode.Disposable {
  let fetches = Promise.resolve();
  let latest = 0;
  let running = new vscode.CancellationTokenSource();

  async function fetch(change: number): Promise<void> {
    const client = server.client;
    if (!client || change !== latest) {
      return;
    }
    running = new vscode.CancellationTokenSource();
    const { token } = running;
    const suggestions = await client.sendRequest(suggestionsRequest, token);
    const survey =
      suggestions.length === 0 ? await client.sendRequest(skippedRequest, token) : undefined;
    if (server.client === client) {
      show({ state: "done", suggestions, survey });
    }
  }

  // The server would finish a search of the old text. It tells when it has done the new one.
  const edits = vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
    if (contentChanges.length > 0 && server.follows(document)) {
      running.cancel();
    }
  });
  const changes = server.onDidChange(() => {
    const change = ++latest;
    if (!server.client) {
      show({ state: server.isStarting ? "analysing" : "stopped", suggestions: [] });
    }
    fetches = fetches
      .then(() => vscode.window.withProgress({ location: { viewId: VIEW } }, () => fetch(change)))
      .catch((error: unknown) => {
        if (running.token.isCancellationRequested) {
          return;
        }
        server.output.appendLine(`No suggestions: ${String(error)}`);
        if (change === latest && server.client) {
          show({ state: "failed", suggestions: [] });
        }
      });
  });
  return vscode.Disposable.from(edits, changes);
}

/** Fetches the similar code whenever the server has looked for it. */
export function watchSimilar(
  server: Server,
  show: (similar: readonly Similar[]) => void,
): vscode.Disposable {
  let latest = 0;
  return server.onDidFindSimilar(async () => {
    const change = ++latest;
    // If it fails, the text has changed or the server has stopped, and more news will follow.
    const similar = await server.client?.sendRequest(similarRequest).catch(() => undefined);
    if (similar && change === latest) {
      show(similar);
    }
  });
}
