// What the server offers beyond LSP. docs/editors.md describes each message.
import {
  type Location,
  NotificationType0,
  type Position,
  RequestType,
  RequestType0,
} from "vscode-languageclient";

/** Names one refactoring of one version of a program. Only the server looks inside. */
export type Ticket = Readonly<Record<string, unknown>>;

export interface Site {
  readonly location: Location;
  readonly excerpt: string;
}

export interface Suggestion {
  readonly name: string;
  readonly definition: string;
  readonly language: string;
  readonly saves: number;
  readonly equations: readonly string[];
  readonly sites: readonly Site[];
  readonly ticket: Ticket;
}

export interface Preview {
  readonly title: string;
  readonly files: readonly { uri: string; before: string; after: string }[];
}

export interface Place {
  readonly name: string;
  readonly uri: string;
  readonly position: Position;
}

export interface Applied {
  readonly applied: boolean;
  /** The function that an extraction has defined. */
  readonly created?: Place;
}

export const suggestionsRequest = new RequestType0<Suggestion[], void>("refrain/suggestions");
export const suggestionsChanged = new NotificationType0("refrain/suggestionsChanged");
export const previewRequest = new RequestType<Ticket, Preview, void>("refrain/preview");

/** The server's commands. The language client registers them with VS Code. */
export const APPLY = "refrain.apply";
export const LEARN_LIBRARY = "refrain.learnLibrary";

/** The commands that the server may ask this extension to run. */
export const PREVIEW = "refrain.preview";
export const START_RENAME = "refrain.startRename";
export const SHOW_REFERENCES = "refrain.showReferences";
