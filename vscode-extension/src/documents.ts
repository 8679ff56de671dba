import * as vscode from "vscode";

/** The files that call for the server: sources, declared languages and a project's settings. */
export const KNOWN_FILES =
  "**/{*.rfn,*.scm,*.sld,*.sls,*.sps,*.ss,*.clj,*.cljc,*.cljs,*.bb,*.el,*.kbd,*.smt2,*.dialect,refrain.json}";

/**
 * The documents that the server hears of from the start; it registers the endings that projects add.
 * Other Lisps are matched by file name, so the extensions that highlight them go on doing so.
 */
export const KNOWN_DOCUMENTS = [
  { scheme: "file", language: "refrain" },
  { scheme: "untitled", language: "refrain" },
  { scheme: "file", language: "refrain-rewrites" },
  { scheme: "file", pattern: KNOWN_FILES },
];

export function isKnown(document: vscode.TextDocument): boolean {
  return vscode.languages.match(KNOWN_DOCUMENTS, document) > 0;
}
