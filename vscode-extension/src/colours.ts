// Scheme's colours, comments and brackets, for the files that no other extension has claimed.
import * as vscode from "vscode";

/** It claims no file ending in package.json, where it would compete with a Scheme extension's. */
const FALLBACK = "refrain-scheme";
const SCHEME_FILE = /\.(scm|sld|sls|sps|ss)$/i;

export function colourPlainScheme(): vscode.Disposable {
  // A change of language opens a document anew, and a user's own choice of plain text must hold.
  const seen = new WeakSet<vscode.TextDocument>();
  function colour(document: vscode.TextDocument): void {
    const plain = document.languageId === "plaintext" && SCHEME_FILE.test(document.uri.path);
    if (plain && !seen.has(document)) {
      // It fails if the document has been closed meanwhile.
      vscode.languages.setTextDocumentLanguage(document, FALLBACK).then(undefined, () => undefined);
    }
    seen.add(document);
  }
  vscode.workspace.textDocuments.forEach(colour);
  return vscode.workspace.onDidOpenTextDocument(colour);
}

/** Gives the code in a hover the colours of its document. */
export function colourHover(
  hover: vscode.Hover | null | undefined,
  document: vscode.TextDocument,
): vscode.Hover | null | undefined {
  for (const part of document.languageId === FALLBACK ? (hover?.contents ?? []) : []) {
    if (part instanceof vscode.MarkdownString) {
      part.value = part.value.replace(/^(`{3,})scheme$/gm, `$1${FALLBACK}`);
    }
  }
  return hover;
}
