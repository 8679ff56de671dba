// Colours, comments and brackets for a language that a .dialect file declares, in the files that no
// other extension has claimed.
import * as vscode from "vscode";
import * as protocol from "./protocol";
import type { Server } from "./server";

/**
 * Languages cannot be added while VS Code runs, so package.json has these ready. The colours come
 * from the server, but only a grammar can tell VS Code that a bracket stands in a comment.
 */
const PLAIN = "refrain-declared";
const BY_COMMENT = new Map([
  [";", `${PLAIN}-semicolon`],
  [";;", `${PLAIN}-semicolons`],
  ["#", `${PLAIN}-hash`],
  ["//", `${PLAIN}-slashes`],
]);

export function hasDeclaredSyntax(document: vscode.TextDocument): boolean {
  return document.languageId.startsWith(PLAIN);
}

export function followDeclaredSyntax(server: Server): vscode.Disposable {
  // A user's own choice of plain text must hold.
  const claimed = new WeakSet<vscode.TextDocument>();
  const configured = new Map<string, { syntax: string; registration: vscode.Disposable }>();

  async function follow(document: vscode.TextDocument): Promise<void> {
    const isOurs = (): boolean =>
      hasDeclaredSyntax(document) ||
      (document.languageId === "plaintext" && !claimed.has(document));
    const syntax =
      isOurs() &&
      (await server.client?.sendRequest(protocol.syntaxRequest, { uri: document.uri.toString() }));
    if (!syntax || !isOurs()) {
      return;
    }
    const language = BY_COMMENT.get(syntax.lineComment ?? "") ?? PLAIN;
    const old = configured.get(language);
    if (old?.syntax !== JSON.stringify(syntax)) {
      old?.registration.dispose();
      configured.set(language, {
        syntax: JSON.stringify(syntax),
        registration: vscode.languages.setLanguageConfiguration(language, configuration(syntax)),
      });
    }
    claimed.add(document);
    if (document.languageId !== language) {
      await vscode.languages.setTextDocumentLanguage(document, language);
    }
  }

  /** Two dialects may share a language, which then has the brackets of the one being edited. */
  async function followVisible(): Promise<void> {
    const active = vscode.window.activeTextEditor;
    const others = vscode.window.visibleTextEditors.filter((editor) => editor !== active);
    const unseen = others.filter(
      ({ document }) =>
        !active ||
        !hasDeclaredSyntax(active.document) ||
        document.languageId !== active.document.languageId,
    );
    for (const { document } of active ? [...unseen, active] : unseen) {
      // It fails if the server has stopped, or the document has been closed meanwhile.
      await follow(document).catch(() => undefined);
    }
  }

  void followVisible();
  return vscode.Disposable.from(
    server.onDidChange(followVisible),
    vscode.window.onDidChangeActiveTextEditor(followVisible),
    vscode.window.onDidChangeVisibleTextEditors(followVisible),
    new vscode.Disposable(() => {
      configured.forEach(({ registration }) => void registration.dispose());
    }),
  );
}

function configuration(syntax: protocol.Syntax): vscode.LanguageConfiguration {
  const pairs = [...syntax.brackets, ...syntax.quotes];
  const marks = pairs.flat().filter((mark) => mark.length === 1);
  return {
    comments: { lineComment: syntax.lineComment, blockComment: syntax.blockComment },
    brackets: syntax.brackets,
    autoClosingPairs: pairs.map(([open, close]) => ({
      open,
      close,
      notIn: [vscode.SyntaxTokenType.String, vscode.SyntaxTokenType.Comment],
    })),
    wordPattern: new RegExp(`[^\\s${marks.map((mark) => `\\${mark}`).join("")}]+`),
  };
}
