// What the server offers beyond LSP. docs/editors.md describes each message.
import {
  type Location,
  NotificationType,
  NotificationType0,
  type Position,
  RequestType,
  RequestType0,
} from "vscode-languageclient";
import type { Choices, Piece, Review } from "./reviewModel";

/** Names one refactoring of one version of a program. Only the server looks inside. */
export type Ticket = Readonly<Record<string, unknown>>;

export interface Site {
  readonly location: Location;
  readonly excerpt: string;
  readonly place: string;
  /** The definition around it. */
  readonly within?: string;
  readonly differences: string;
}

export interface Similar {
  readonly reason: string;
  readonly blocker: string;
  readonly sites: readonly Site[];
  readonly ignore: Ticket;
}

export interface Comparison {
  readonly reason: string;
  readonly blocker: string;
  readonly count: number;
  readonly copies: readonly { place: string; location: Location; pieces: readonly Piece[] }[];
}

export interface Alternative {
  readonly title: string;
  readonly ticket: Ticket;
  readonly current: boolean;
}

export interface Suggestion {
  readonly name: string;
  readonly definition: string;
  readonly language: string;
  readonly saves: number;
  readonly equations: readonly string[];
  readonly sites: readonly Site[];
  readonly ticket: Ticket;
  /** Silences this suggestion. */
  readonly ignore: Ticket;
}

export interface Omission {
  readonly what: string;
  readonly why: string;
  readonly location?: Location;
  readonly similar: boolean;
}

export interface Survey {
  readonly files: number;
  readonly skipped: readonly Omission[];
}

export interface LibraryStep {
  readonly taken: readonly string[];
  readonly saves: number;
  /** Absent once there is nothing more to offer. */
  readonly review?: Review;
}

export interface Editing {
  readonly files: readonly string[];
  readonly created: readonly string[];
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

export interface Proposal {
  /** A `.rewrites` file. */
  readonly text: string;
  readonly equations: readonly string[];
}

type Pair = [open: string, close: string];

/** The tokens that a file's language declares. */
export interface Syntax {
  readonly language: string;
  readonly lineComment?: string;
  readonly blockComment?: Pair;
  readonly brackets: Pair[];
  readonly quotes: Pair[];
}

export const syntaxRequest = new RequestType<{ uri: string }, Syntax | null, void>(
  "refrain/syntax",
);
export const suggestionsRequest = new RequestType0<Suggestion[], void>("refrain/suggestions");
export const suggestionsChanged = new NotificationType0("refrain/suggestionsChanged");
export const similarRequest = new RequestType0<Similar[], void>("refrain/similar");
export const similarChanged = new NotificationType0("refrain/similarChanged");
export const alternativesRequest = new RequestType<Ticket, Alternative[], void>(
  "refrain/alternatives",
);
export const previewRequest = new RequestType<Ticket, Preview, void>("refrain/preview");
export const reviewRequest = new RequestType<Ticket, Review, void>("refrain/review");
export const skippedRequest = new RequestType0<Survey, void>("refrain/skipped");
export const editing = new NotificationType<Editing>("refrain/editing");

type Decision = Readonly<{ choices?: Choices }>;

export const library = {
  start: new RequestType<{ uri?: string }, LibraryStep, void>("refrain/library/start"),
  revise: new RequestType<Decision, LibraryStep, void>("refrain/library/revise"),
  take: new RequestType<Decision, LibraryStep, void>("refrain/library/take"),
  skip: new RequestType<object, LibraryStep, void>("refrain/library/skip"),
  preview: new RequestType<object, Preview, void>("refrain/library/preview"),
  apply: new RequestType<object, Applied, void>("refrain/library/apply"),
};

/** The server's commands. The language client registers them with VS Code. */
export const APPLY = "refrain.apply";
export const COMPARE = "refrain.compareCopies";
export const LEARN_LIBRARY = "refrain.learnLibrary";
export const PROPOSE_EQUATIONS = "refrain.proposeEquations";

/** The commands that the server may ask this extension to run. */
export const PREVIEW = "refrain.preview";
export const START_RENAME = "refrain.startRename";
export const SHOW_REFERENCES = "refrain.showReferences";
