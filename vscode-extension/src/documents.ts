import * as vscode from "vscode";
import { endingsIn } from "./endings";

export const SETTINGS = "**/refrain.json";
const ENDINGS = ".rfn .scm .sld .sls .sps .ss .clj .cljc .cljs .bb .el".split(" ");

/** The documents that the server must hear of. It edits the others by their text on disk. */
export class Documents {
  private endings = ENDINGS;

  /** A glob for the source files. */
  get programs(): string {
    return `**/*{${this.endings.join(",")}}`;
  }

  /** Other Lisps are matched by file name, so the extensions that highlight them go on doing so. */
  get selector(): { scheme: string; language?: string; pattern?: string }[] {
    return [
      { scheme: "file", language: "refrain" },
      { scheme: "untitled", language: "refrain" },
      { scheme: "file", language: "refrain-rewrites" },
      { scheme: "file", pattern: this.programs },
      { scheme: "file", pattern: SETTINGS },
    ];
  }

  has(document: vscode.TextDocument): boolean {
    return vscode.languages.match(this.selector, document) > 0;
  }

  /** The arguments that limit a command to the project being edited, if there is one. */
  activeProgram(): string[] {
    const document = vscode.window.activeTextEditor?.document;
    return document && this.has(document) ? [document.uri.toString()] : [];
  }

  /** Takes in the endings that the workspace's projects add, and tells whether any was new. */
  async learnEndings(): Promise<boolean> {
    const files = await vscode.workspace.findFiles(SETTINGS);
    const texts = await Promise.all(files.map(read));
    const known = this.endings.length;
    this.endings = [...new Set([...this.endings, ...texts.flatMap(endingsIn)])];
    return this.endings.length > known;
  }
}

async function read(file: vscode.Uri): Promise<string> {
  try {
    return new TextDecoder().decode(await vscode.workspace.fs.readFile(file));
  } catch {
    return "";
  }
}
