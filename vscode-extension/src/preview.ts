import * as vscode from "vscode";
import type { Preview } from "./protocol";

export const PREVIEW_SCHEME = "refrain-preview";

/**
 * Shows a refactoring as a read-only diff, to be applied whole. VS Code's own refactor preview
 * lets the user untick single edits, which would leave calls without their definition.
 */
export class Previewer implements vscode.TextDocumentContentProvider {
  private readonly texts = new Map<string, string>();
  private shown: { apply: () => Promise<void>; title: string } | undefined;
  private serial = 0;

  provideTextDocumentContent(uri: vscode.Uri): string | undefined {
    return this.texts.get(uri.toString());
  }

  /** Shows the changes, with a button that runs `apply`. */
  async show(preview: Preview, apply: () => Promise<void>): Promise<void> {
    await this.close();
    this.shown = { apply, title: preview.title };
    const diffs = preview.files.map(({ uri, before, after }) => {
      const file = vscode.Uri.parse(uri);
      return [file, this.document(file, before), this.document(file, after)];
    });
    await vscode.commands.executeCommand("vscode.changes", preview.title, diffs);
    this.updateContext();
  }

  async apply(): Promise<void> {
    const apply = this.shown?.apply;
    await this.close();
    await apply?.();
  }

  /** Offers the Apply button for as long as the preview is in front. */
  updateContext(): void {
    const tab = vscode.window.tabGroups.activeTabGroup.activeTab;
    void vscode.commands.executeCommand("setContext", "refrain.previewing", this.isPreview(tab));
  }

  async close(): Promise<void> {
    const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
    await vscode.window.tabGroups.close(tabs.filter((tab) => this.isPreview(tab)));
    this.texts.clear();
    this.shown = undefined;
  }

  private isPreview(tab: vscode.Tab | undefined): boolean {
    return this.shown !== undefined && tab?.label.startsWith(this.shown.title) === true;
  }

  private document(file: vscode.Uri, text: string): vscode.Uri {
    const uri = file.with({ scheme: PREVIEW_SCHEME, query: String(++this.serial) });
    this.texts.set(uri.toString(), text);
    return uri;
  }
}
