import * as vscode from "vscode";
import type { Proposal } from "./protocol";

/** The server is not told of untitled equations, so they take effect only once they are saved. */
export async function openProposal(proposal: Proposal | undefined): Promise<void> {
  if (proposal?.equations.length) {
    const document = await vscode.workspace.openTextDocument({
      language: "refrain-rewrites",
      content: proposal.text,
    });
    await vscode.window.showTextDocument(document);
  }
}
