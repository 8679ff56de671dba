// What the review's page and the extension tell each other.

/** Parameters and sites go by their positions in the offer. */
export interface Choices {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly order: readonly number[];
  readonly without: readonly number[];
}

export interface Piece {
  readonly text: string;
  readonly colour?: string;
  /** Whether other copies have another word there. */
  readonly differs: boolean;
}

export interface Review {
  readonly offered: Choices;
  readonly existing: boolean;
  readonly definitionPieces: readonly Piece[];
  readonly sites: readonly {
    place: string;
    beforePieces: readonly Piece[];
    afterPieces?: readonly Piece[];
  }[];
  readonly uses: number;
  readonly saves: number;
  readonly files: readonly string[];
  readonly notes: readonly string[];
  readonly problem?: string;
}

export interface Sheet {
  readonly review?: Review;
  /** The functions on offer at the same place, this one included. */
  readonly alternatives?: readonly { title: string; current: boolean }[];
  /** What has been taken so far, if a whole library is being reviewed. */
  readonly library?: { taken: readonly string[]; saves: number };
}

export type Verb =
  "start" | "switch" | "revise" | "take" | "skip" | "takeAll" | "changes" | "apply" | "close";

export interface Request {
  readonly serial: number;
  readonly verb: Verb;
  readonly choices?: Choices;
  /** The position of the alternative that is chosen. */
  readonly alternative: number;
}

export interface Answer {
  readonly serial: number;
  /** Present if the function on offer is another. */
  readonly next?: Sheet;
  readonly revised?: Review;
  readonly error?: string;
  /** Whether more answers to the same request follow. */
  readonly more?: boolean;
}
