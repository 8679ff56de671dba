import * as vscode from "vscode";
import type { Suggestion } from "./protocol";
import { count } from "./words";

/** Shows what the best suggestion saves. Suggestions overlap, so their sum would promise too much. */
export function showSaving(item: vscode.StatusBarItem, suggestions: readonly Suggestion[]): void {
  const best = suggestions[0];
  if (!best) {
    item.hide();
    return;
  }
  item.name = "Refrain";
  item.text = `$(symbol-function) Best refactoring saves ${count(best.saves, "node")}`;
  item.tooltip = `Refrain has ${count(suggestions.length, "suggestion")}. The best rewrites ${count(best.sites.length, "site")}.`;
  item.command = "refrain.abstractions.focus";
  item.show();
}
