import * as vscode from "vscode";
import { opening } from "./commands";
import type { Omission, Similar, Site, Suggestion } from "./protocol";
import { type Findings, VIEW } from "./suggestions";
import { count } from "./words";

/** The heading of all similar code. */
interface Section {
  readonly similar: readonly Similar[];
}

type Row = Suggestion | Section | Similar | Site | Omission;

/** The suggestions ranked by saving, or else what was skipped; and below them the similar code. */
export class AbstractionsView implements vscode.TreeDataProvider<Row>, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChangeTreeData = this.changed.event;
  private readonly view = vscode.window.createTreeView(VIEW, { treeDataProvider: this });
  private rows: readonly Row[] = [];
  private similar: readonly Similar[] = [];

  show(findings: Findings): void {
    const skipped = findings.survey?.skipped.filter((it) => !it.similar);
    this.rows = skipped ?? findings.suggestions;
    this.view.message = message(findings, this.rows.length > 0);
    const stopped = findings.state === "stopped";
    void vscode.commands.executeCommand("setContext", "refrain.stopped", stopped);
    this.showSimilar(findings.state === "done" ? this.similar : []);
  }

  showSimilar(similar: readonly Similar[]): void {
    this.similar = similar;
    this.changed.fire();
  }

  getChildren(row?: Row): Row[] {
    if (!row) {
      return this.similar.length > 0 ? [...this.rows, { similar: this.similar }] : [...this.rows];
    }
    if ("sites" in row) {
      return [...row.sites];
    }
    return "why" in row || "excerpt" in row ? [] : [...row.similar];
  }

  getTreeItem(row: Row): vscode.TreeItem {
    if ("sites" in row) {
      return "blocker" in row ? similarItem(row) : suggestionItem(row);
    }
    if ("why" in row) {
      return omissionItem(row);
    }
    return "excerpt" in row ? siteItem(row) : sectionItem(row);
  }

  dispose(): void {
    this.view.dispose();
  }
}

function sectionItem({ similar }: Section): vscode.TreeItem {
  const item = new vscode.TreeItem("Similar code", vscode.TreeItemCollapsibleState.Expanded);
  item.description = String(similar.length);
  return item;
}

function similarItem({ sites, reason, blocker }: Similar): vscode.TreeItem {
  const names = [...new Set(sites.map(({ within, place }) => within ?? place))];
  const item = new vscode.TreeItem(
    names.slice(0, 2).join(", ") + (names.length > 2 ? ", …" : ""),
    vscode.TreeItemCollapsibleState.Collapsed,
  );
  item.description = `${sites.length} similar copies · ${reason}`;
  item.tooltip = `${sites.length} similar copies. ${reason} [${blocker}]`;
  item.contextValue = "similar";
  return item;
}

/** All sites start alike, so a row shows what tells its site from the others. */
function siteItem({ location, excerpt, place, within, differences }: Site): vscode.TreeItem {
  const item = new vscode.TreeItem(place);
  item.description = [differences, within && `in ${within}`].filter(Boolean).join(" · ") || excerpt;
  item.tooltip = `${vscode.workspace.asRelativePath(vscode.Uri.parse(location.uri))}\n${excerpt}`;
  item.command = opening(location);
  return item;
}

function message({ state, survey }: Findings, hasRows: boolean): string | undefined {
  if (state === "analysing") {
    return "Analysing…";
  }
  if (state === "failed") {
    return "The search failed. Refrain: Show Output says why.";
  }
  if (!survey) {
    return undefined;
  }
  const skipped = hasRows ? " Skipped:" : "";
  return `No function to suggest in ${count(survey.files, "file")}.${skipped}`;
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

function omissionItem({ what, why, location }: Omission): vscode.TreeItem {
  const item = new vscode.TreeItem(what);
  item.description = why;
  item.tooltip = `${what}: ${why}`;
  item.command = location && opening(location);
  return item;
}
