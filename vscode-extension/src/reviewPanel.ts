import * as vscode from "vscode";
import { page } from "./page";
import type { Previewer } from "./preview";
import type { Answer, Choices, Request } from "./reviewModel";
import type { Subject } from "./reviews";

/** The editor tab in which a review takes place. There is one at a time. */
export class ReviewPanel implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;

  constructor(
    private readonly extension: vscode.Uri,
    private readonly previewer: Previewer,
  ) {}

  async open(subject: Subject): Promise<void> {
    this.dispose();
    await this.previewer.close();
    const panel = vscode.window.createWebviewPanel(
      "refrain.review",
      subject.title,
      vscode.ViewColumn.Active,
      { enableScripts: true, retainContextWhenHidden: true, localResourceRoots: [] },
    );
    this.panel = panel;
    const dialogue = new Dialogue(panel, subject, this.previewer);
    panel.webview.onDidReceiveMessage((request: Request) => {
      dialogue.hear(request);
    });
    panel.webview.html = await page(this.extension, "review");
  }

  dispose(): void {
    this.panel?.dispose();
  }
}

/** Answers the page's requests in order, and drops those that a later one has overtaken. */
class Dialogue {
  private answers = Promise.resolve();
  private latest = 0;
  private closed = false;

  constructor(
    private readonly panel: vscode.WebviewPanel,
    private readonly subject: Subject,
    private readonly previewer: Previewer,
  ) {
    panel.onDidDispose(() => {
      this.closed = true;
      void previewer.close();
    });
  }

  hear(request: Request): void {
    this.latest = request.serial;
    // It must not wait for a search to end.
    if (request.verb === "close") {
      this.panel.dispose();
    }
    this.answers = this.answers
      // A diff that is still open would no longer show what its button applies.
      .then(() => this.previewer.close())
      .then(() => this.answer(request))
      .catch((error: unknown) => {
        const message = error instanceof Error ? error.message : String(error);
        this.tell({ serial: request.serial, error: message });
      });
  }

  private async answer({ serial, verb, choices, alternative }: Request): Promise<void> {
    switch (verb) {
      case "start":
        this.tell({ serial, next: await this.subject.start() });
        return;
      case "switch":
        this.tell({ serial, next: await this.subject.switchTo?.(alternative) });
        return;
      case "revise":
        if (serial === this.latest) {
          this.tell({ serial, revised: await this.subject.revise(choices) });
        }
        return;
      case "take":
      case "skip":
        this.tell({ serial, next: await this.subject.decide?.(verb === "take", choices) });
        return;
      case "takeAll":
        await this.takeAll(serial, choices);
        return;
      case "changes":
        await this.previewer.show(await this.subject.changes(choices), () => this.apply(choices));
        break;
      case "apply":
        await this.apply(choices);
        break;
      case "close":
        return;
    }
    this.tell({ serial });
  }

  private async takeAll(serial: number, first?: Choices): Promise<void> {
    for (let choices = first, more = true; more && !this.closed; choices = undefined) {
      const next = await this.subject.decide?.(true, choices);
      more = next?.review !== undefined;
      this.tell({ serial, next, more });
    }
  }

  private async apply(choices?: Choices): Promise<void> {
    if (!(await this.subject.apply(choices))) {
      throw new Error("The editor did not make the edit.");
    }
    this.panel.dispose();
  }

  private tell(answer: Answer): void {
    if (!this.closed) {
      void this.panel.webview.postMessage(answer);
    }
  }
}
