import * as vscode from "vscode";
import type { Location } from "vscode-languageclient";
import type { Omission, Site, Suggestion } from "./protocol";
import { type Findings, VIEW } from "./suggestions";
import { count } from "./words";

type Row = Suggestion | Site | Omission;

/** The suggestions ranked by saving, each with its sites; without any, what was skipped. */
export class AbstractionsView implements vscode.TreeDataProvider<Row>, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChangeTreeData = this.changed.event;
  private readonly view = vscode.window.createTreeView(VIEW, { treeDataProvider: this });
  private rows: readonly Row[] = [];

  show(findings: Findings): void {
    this.rows = findings.survey?.skipped ?? findings.suggestions;
    this.view.message = message(findings);
    const stopped = findings.state === "stopped";
    void vscode.commands.executeCommand("setContext", "refrain.stopped", stopped);
    this.changed.fire();
  }

  getChildren(row?: Row): Row[] {
    if (!row) {
      return [...this.rows];
    }
    return "sites" in row ? [...row.sites] : [];
  }

  getTreeItem(row: Row): vscode.TreeItem {
    if ("sites" in row) {
      return suggestionItem(row);
    }
    return "why" in row ? omissionItem(row) : siteItem(row);
  }

  dispose(): void {
    this.view.dispose();
  }
}

function message({ state, survey }: Findings): string | undefined {
  if (state === "analysing") {
    return "Analysing…";
  }
  if (state === "failed") {
    return "The search failed. Refrain: Show Output says why.";
  }
  if (!survey) {
    return undefined;
  }
  const skipped = survey.skipped.length > 0 ? "Skipped:" : "Nothing was skipped.";
  return `No function to suggest in ${count(survey.files, "file")}. ${skipped}`;
}

/** The saving comes first, since a narrow view cuts off whatever follows a long name. */
function suggestionItem(suggestion: Suggestion): vscode.TreeItem {
  const item = new vscode.TreeItem(
    `−${count(suggestion.saves, "node")}`,
    vscode.TreeItemCollapsibleState.Collapsed,
  );
  const sites = count(suggestion.sites.length, "site");
  const summary = `${suggestion.name} saves ${count(suggestion.saves, "node")} at ${sites}`;
  item.description = `${suggestion.name} · ${sites}`;
  item.accessibilityInformation = { label: summary };
  item.contextValue = "suggestion";
  item.tooltip = new vscode.MarkdownString()
    .appendText(summary)
    .appendCodeblock(suggestion.definition, suggestion.language);
  if (suggestion.equations.length > 0) {
    item.tooltip.appendText(`Relies on: ${suggestion.equations.join(", ")}`);
  }
  return item;
}

function siteItem({ location, excerpt }: Site): vscode.TreeItem {
  const file = vscode.workspace.asRelativePath(vscode.Uri.parse(location.uri));
  const item = new vscode.TreeItem(`${file}:${location.range.start.line + 1}`);
  item.description = excerpt;
  item.command = opening(location);
  return item;
}

function omissionItem({ what, why, location }: Omission): vscode.TreeItem {
  const item = new vscode.TreeItem(what);
  item.description = why;
  item.tooltip = `${what}: ${why}`;
  item.command = location && opening(location);
  return item;
}

function opening({ uri, range: { start, end } }: Location): vscode.Command {
  const selection = new vscode.Range(start.line, start.character, end.line, end.character);
  return {
    title: "Open",
    command: "vscode.open",
    arguments: [vscode.Uri.parse(uri), { selection }],
  };
}
