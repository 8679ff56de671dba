import * as vscode from "vscode";
import { opening } from "./commands";
import { page } from "./page";
import type { Comparison } from "./protocol";

/** The editor tab that shows copies side by side. There is one at a time. */
export class ComparePanel implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;

  constructor(private readonly extension: vscode.Uri) {}

  async open(comparison: Comparison): Promise<void> {
    this.dispose();
    const panel = vscode.window.createWebviewPanel(
      "refrain.compare",
      "Compare Copies",
      vscode.ViewColumn.Active,
      {
        enableScripts: true,
        enableFindWidget: true,
        localResourceRoots: [],
      },
    );
    this.panel = panel;
    // The page asks each time that it is loaded, and names a copy to have it opened.
    panel.webview.onDidReceiveMessage(({ copy }: { copy?: number }) => {
      const chosen = comparison.copies[copy ?? -1];
      if (chosen) {
        const { command, arguments: given } = opening(chosen.location);
        void vscode.commands.executeCommand(command, ...(given as unknown[]));
      } else {
        void panel.webview.postMessage(comparison);
      }
    });
    panel.webview.html = await page(this.extension, "compare");
  }

  dispose(): void {
    this.panel?.dispose();
  }
}
