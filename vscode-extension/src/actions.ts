import * as vscode from "vscode";

type Listed = vscode.Command | vscode.CodeAction;

/**
 * Beside the actions for a selection, Ctrl+. asks for the quick fixes of a hint on its line. They
 * would come first, without a word of how far they go beyond the selection.
 */
export function isAsideFromSelection(
  range: vscode.Range,
  request: vscode.CodeActionContext,
): boolean {
  const selection = vscode.window.activeTextEditor?.selection;
  return (
    request.only?.value === vscode.CodeActionKind.QuickFix.value &&
    selection?.isEmpty === false &&
    !selection.isEqual(range) &&
    selection.start.line <= range.end.line &&
    range.start.line <= selection.end.line
  );
}

/** Fits the server's actions to the way VS Code lists them. */
export function arrangeActions(
  listed: Listed[],
  range: vscode.Range,
  request: vscode.CodeActionContext,
): Listed[] {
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
    // Quick fixes come first, where Enter would ignore a suggestion and not follow it, and where
    // they would stand before the actions for a selection.
    const isQuickFix = action.kind?.value === vscode.CodeActionKind.QuickFix.value;
    if (
      !request.only &&
      isQuickFix &&
      (!range.isEmpty || action.title.startsWith("Ignore this suggestion"))
    ) {
      action.kind = vscode.CodeActionKind.Empty;
    }
  }
  return listed;
}
