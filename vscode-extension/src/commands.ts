// The commands that the server's code actions and code lenses ask the editor to run.
import * as vscode from "vscode";
import type { Location } from "vscode-languageclient";
import type { Place, Similar } from "./protocol";

export async function startRename(place: Place): Promise<void> {
  const wanted = vscode.workspace.getConfiguration("refrain").get<boolean>("renameAfterExtract");
  // VS Code runs an action's command even if its edit was refused.
  if (wanted && (await isWritten(place))) {
    const { uri, range } = locate(place);
    await reveal(place);
    // Not awaited: it ends only once the user has typed the name.
    void vscode.commands.executeCommand("editor.action.rename", [uri, range.start]);
  }
}

export async function reveal(place: Place): Promise<void> {
  const { uri, range } = locate(place);
  await vscode.window.showTextDocument(uri, { selection: range });
}

export async function showReferences(place: Place): Promise<void> {
  const { uri, range } = locate(place);
  const references = await vscode.commands.executeCommand<vscode.Location[]>(
    "vscode.executeReferenceProvider",
    uri,
    range.start,
  );
  await vscode.commands.executeCommand(
    "editor.action.showReferences",
    uri,
    range.start,
    references,
  );
}

/** Compare Copies is run by a code action, from a row of the view, or at the cursor. */
export function comparedPlace(given: unknown): Location | undefined {
  const row = given as Similar | Location | undefined;
  if (row) {
    return "sites" in row ? row.sites[0]?.location : row;
  }
  const editor = vscode.window.activeTextEditor;
  const cursor = editor && {
    line: editor.selection.active.line,
    character: editor.selection.active.character,
  };
  return cursor && { uri: editor.document.uri.toString(), range: { start: cursor, end: cursor } };
}

export function opening({ uri, range: { start, end } }: Location): vscode.Command {
  const selection = new vscode.Range(start.line, start.character, end.line, end.character);
  return {
    title: "Open",
    command: "vscode.open",
    arguments: [vscode.Uri.parse(uri), { selection }],
  };
}

function locate({ uri, position }: Place): vscode.Location {
  return new vscode.Location(
    vscode.Uri.parse(uri),
    new vscode.Position(position.line, position.character),
  );
}

async function isWritten(place: Place): Promise<boolean> {
  const { uri, range } = locate(place);
  try {
    const document = await vscode.workspace.openTextDocument(uri);
    return document.lineAt(range.start).text.startsWith(place.name, range.start.character);
  } catch {
    return false;
  }
}
