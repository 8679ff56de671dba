import * as vscode from "vscode";
import { type Suggestion, suggestionsRequest } from "./protocol";
import type { Server } from "./server";

/** Fetches the server's suggestions, best first, whenever they change; one request at a time. */
export function watchSuggestions(
  server: Server,
  show: (suggestions: readonly Suggestion[]) => void,
): vscode.Disposable {
  let fetches = Promise.resolve();
  let latest = 0;
  return server.onDidChange(() => {
    const change = ++latest;
    fetches = fetches
      .then(async () => {
        if (change === latest) {
          show((await server.client?.sendRequest(suggestionsRequest)) ?? []);
        }
      })
      .catch((error: unknown) => {
        server.output.appendLine(`No suggestions: ${String(error)}`);
      });
  });
}

export function count(number: number, noun: string): string {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}
