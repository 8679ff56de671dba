import { randomUUID } from "node:crypto";
import * as vscode from "vscode";

/** A webview's page. It holds none of the user's text, which comes in messages and is only ever set as text. */
export async function page(extension: vscode.Uri, name: "review" | "compare"): Promise<string> {
  const read = async (file: string): Promise<string> =>
    new TextDecoder().decode(
      await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extension, file)),
    );
  const nonce = randomUUID();
  return `<!DOCTYPE html>
    <html lang="en">
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'">
    <style nonce="${nonce}">${await read("media/page.css")}</style>
    <body>${await read(`media/${name}.html`)}
    <script nonce="${nonce}">${await read(`dist/${name}.js`)}</script>`;
}
