import * as vscode from "vscode";
import type { Site, Suggestion } from "./protocol";
import { count } from "./suggestions";

type Row = Suggestion | Site;

/** The suggestions ranked by saving, each with its sites below it. */
export class AbstractionsView implements vscode.TreeDataProvider<Row> {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChangeTreeData = this.changed.event;
  private suggestions: readonly Suggestion[] = [];

  show(suggestions: readonly Suggestion[]): void {
    this.suggestions = suggestions;
    this.changed.fire();
  }

  getChildren(row?: Row): Row[] {
    if (!row) {
      return [...this.suggestions];
    }
    return "sites" in row ? [...row.sites] : [];
  }

  getTreeItem(row: Row): vscode.TreeItem {
    return "sites" in row ? suggestionItem(row) : siteItem(row);
  }
}

function suggestionItem(suggestion: Suggestion): vscode.TreeItem {
  const item = new vscode.TreeItem(suggestion.name, vscode.TreeItemCollapsibleState.Collapsed);
  item.description = `saves ${count(suggestion.saves, "node")}, ${count(suggestion.sites.length, "site")}`;
  item.iconPath = new vscode.ThemeIcon("symbol-function");
  item.contextValue = "suggestion";
  item.tooltip = new vscode.MarkdownString().appendCodeblock(
    suggestion.definition,
    suggestion.language,
  );
  if (suggestion.equations.length > 0) {
    item.tooltip.appendText(`Relies on: ${suggestion.equations.join(", ")}`);
  }
  return item;
}

function siteItem({ location, excerpt }: Site): vscode.TreeItem {
  const uri = vscode.Uri.parse(location.uri);
  const { start, end } = location.range;
  const selection = new vscode.Range(start.line, start.character, end.line, end.character);
  const item = new vscode.TreeItem(`${vscode.workspace.asRelativePath(uri)}:${start.line + 1}`);
  item.description = excerpt;
  item.command = { title: "Open", command: "vscode.open", arguments: [uri, { selection }] };
  return item;
}
