import * as vscode from "vscode";

type Listed = vscode.Command | vscode.CodeAction;

/** Fits the server's actions to the way VS Code lists them. */
export function arrangeActions(listed: Listed[], request: vscode.CodeActionContext): Listed[] {
  const actions = listed.filter((it) => it instanceof vscode.CodeAction);
  // Ctrl+. hides disabled actions, and would only say that there are none.
  const unexplained =
    !request.only &&
    request.triggerKind === vscode.CodeActionTriggerKind.Invoke &&
    actions.every((action) => action.disabled);
  for (const action of actions) {
    if (action.disabled) {
      // No menu shows the reason by itself.
      action.title = `Cannot ${action.title.toLowerCase()}: ${action.disabled.reason}`;
      action.disabled = unexplained ? undefined : action.disabled;
    }
    // Quick fixes come first, where Enter would ignore a suggestion and not follow it.
    if (!request.only && action.title.startsWith("Ignore this suggestion")) {
      action.kind = vscode.CodeActionKind.Empty;
    }
  }
  return listed;
}
