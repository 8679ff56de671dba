import * as path from "node:path";
import * as vscode from "vscode";
import {
  CloseAction,
  DidOpenTextDocumentNotification,
  ErrorAction,
  type ErrorHandler,
  LanguageClient,
  type LanguageClientOptions,
  RevealOutputChannelOn,
  State,
} from "vscode-languageclient/node";
import { arrangeActions, isAsideFromSelection } from "./actions";
import { colourHover } from "./colours";
import { comparedPlace } from "./commands";
import { openProposal } from "./equations";
import { hasDeclaredSyntax } from "./declaredSyntax";
import { KNOWN_DOCUMENTS } from "./documents";
import { findJava, JavaNotFound, optionFiles, withUnicodeNames } from "./java";
import * as protocol from "./protocol";

const MOST_RESTARTS = 5;
const RESTART_MINUTES = 3;

/** The language server's process. The language client starts it again if it crashes. */
export class Server {
  readonly output = vscode.window.createOutputChannel("Refrain");
  private readonly changed = new vscode.EventEmitter<void>();
  /** Fires when the server starts or stops, and when its suggestions change. */
  readonly onDidChange = this.changed.event;
  private readonly editing = new vscode.EventEmitter<protocol.Editing>();
  /** Fires before the server hands over an edit. */
  readonly onWillEdit = this.editing.event;
  private readonly similar = new vscode.EventEmitter<void>();
  /** Fires when the similar code is known, which is later than the suggestions. */
  readonly onDidFindSimilar = this.similar.event;
  private readonly compared = new vscode.EventEmitter<protocol.Comparison>();
  readonly onDidCompare = this.compared.event;
  private current: LanguageClient | undefined;
  private restarts = 0;
  private transitions = Promise.resolve();

  /** The folder has the server's jar and the options for Java. */
  constructor(private readonly folder: string) {}

  /** The connection, while the server runs. */
  get client(): LanguageClient | undefined {
    return this.current?.isRunning() ? this.current : undefined;
  }

  /** The connection, for a step that the user has asked for. */
  get connected(): LanguageClient {
    if (!this.client) {
      throw new Error("Refrain's server is not running.");
    }
    return this.client;
  }

  get isStarting(): boolean {
    return this.restarts > 0 || this.current?.state === State.Starting;
  }

  /** Whether the server is told of a document's edits. It reads the others from the disk. */
  follows(document: vscode.TextDocument): boolean {
    return Boolean(
      this.client?.getFeature(DidOpenTextDocumentNotification.method).getProvider(document),
    );
  }

  /** The arguments that limit a command to the project being edited, if there is one. */
  activeProgram(): string[] {
    const document = vscode.window.activeTextEditor?.document;
    return document && this.follows(document) ? [document.uri.toString()] : [];
  }

  restart(): Promise<void> {
    this.restarts++;
    this.changed.fire();
    this.transitions = this.stop()
      .then(() => this.start())
      .catch((error: unknown) => {
        void this.report(error);
      })
      .finally(() => {
        this.restarts--;
        this.changed.fire();
      });
    return this.transitions;
  }

  stop(): Promise<void> {
    this.transitions = this.transitions.then(async () => {
      // If the server does not answer, the client reports that and ends its process.
      await this.current?.dispose().catch(() => undefined);
      this.current = undefined;
    });
    return this.transitions;
  }

  private async start(): Promise<void> {
    // In a workspace that is not trusted, VS Code withholds the workspace's values of these.
    const settings = vscode.workspace.getConfiguration("refrain.java");
    const command = await findJava(settings.get("home", ""), process.env);
    const given = settings.get<string[]>("options", []);
    const ours = optionFiles(given, process.env).map(
      (it) => `@${path.join(this.folder, "options", it)}`,
    );
    const args = [...ours, ...given, "-jar", path.join(this.folder, "refrain.jar"), "lsp"];
    this.output.appendLine(`Starting ${command} ${args.join(" ")}`);

    const options = { env: await withUnicodeNames(process.env) };
    const client = new LanguageClient(
      "refrain",
      "Refrain",
      { command, args, options },
      this.options(),
    );
    client.onNotification(protocol.suggestionsChanged, () => {
      this.changed.fire();
    });
    client.onNotification(protocol.similarChanged, () => {
      this.similar.fire();
    });
    client.onNotification(protocol.editing, (edit) => {
      this.editing.fire(edit);
    });
    client.onDidChangeState(({ newState }) => {
      void vscode.commands.executeCommand(
        "setContext",
        "refrain.running",
        newState === State.Running,
      );
      this.changed.fire();
    });
    this.current = client;
    await client.start();
  }

  private options(): LanguageClientOptions {
    const sentChanges = new WeakSet<vscode.TextDocumentChangeEvent>();
    return {
      documentSelector: KNOWN_DOCUMENTS,
      outputChannel: this.output,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      errorHandler: restartAfterCrashes(),
      initializationOptions: { vscodeExtension: true },
      markdown: { isTrusted: { enabledCommands: [protocol.APPLY, protocol.PREVIEW] } },
      middleware: {
        // The client would send a change once for each registration that matches its document.
        didChange: async (change, next) => {
          if (!sentChanges.has(change)) {
            sentChanges.add(change);
            await next(change);
          }
        },
        handleDiagnostics: (uri, diagnostics, next) => {
          next(uri, diagnostics.map(trimHint));
        },
        provideCodeActions: async (document, range, context, token, next) =>
          isAsideFromSelection(range, context)
            ? []
            : arrangeActions((await next(document, range, context, token)) ?? [], range, context),
        // Any other language has a grammar, whose colours are what its users expect.
        provideDocumentSemanticTokens: (document, token, next) =>
          hasDeclaredSyntax(document) ? next(document, token) : null,
        provideHover: async (document, position, token, next) =>
          colourHover(await next(document, position, token), document),
        executeCommand: async (command, args: unknown[], next) => {
          if (command === protocol.PROPOSE_EQUATIONS) {
            const proposal: unknown = await next(command, [...this.activeProgram(), ...args]);
            await openProposal(proposal as protocol.Proposal | undefined);
            return proposal;
          }
          if (command === protocol.COMPARE) {
            this.compared.fire(
              (await next(command, [comparedPlace(args[0])])) as protocol.Comparison,
            );
            return undefined;
          }
          const sent = command === protocol.LEARN_LIBRARY ? this.activeProgram() : args;
          const result = (await next(command, sent)) as protocol.Applied | undefined;
          if (result?.created) {
            void vscode.commands.executeCommand(protocol.START_RENAME, result.created);
          }
          return result;
        },
      },
    };
  }

  private async report(error: unknown): Promise<void> {
    const message = error instanceof Error ? error.message : String(error);
    this.output.appendLine(message);
    if (
      error instanceof JavaNotFound &&
      (await vscode.window.showErrorMessage(message, "Open Settings"))
    ) {
      await vscode.commands.executeCommand("workbench.action.openSettings", "refrain.java.home");
    }
  }
}

/** The client's own handler gives up for good if the server dies while it is being written to. */
function restartAfterCrashes(): ErrorHandler {
  let crashes: number[] = [];
  return {
    error: () => ({ action: ErrorAction.Continue, handled: true }),
    closed: () => {
      const now = Date.now();
      crashes = [...crashes.filter((time) => now - time < RESTART_MINUTES * 60_000), now];
      return crashes.length <= MOST_RESTARTS
        ? { action: CloseAction.Restart, handled: true }
        : {
            action: CloseAction.DoNotRestart,
            message: "Refrain's server keeps crashing. See its output.",
          };
    },
  };
}

/**
 * VS Code puts every diagnostic under the mouse above the hover, which says the same and more. So a
 * hint is cut down to two words, on the opening bracket where its dots are drawn.
 */
function trimHint(diagnostic: vscode.Diagnostic): vscode.Diagnostic {
  if (diagnostic.severity === vscode.DiagnosticSeverity.Hint) {
    const { start } = diagnostic.range;
    diagnostic.range = new vscode.Range(start, start.translate(0, 1));
  }
  // Similar code has no hover to list its other sites.
  if (diagnostic.code === "repeated-structure") {
    diagnostic.message = "Repeated code";
    diagnostic.relatedInformation = undefined;
    diagnostic.code = undefined;
  }
  return diagnostic;
}
