// The two things that a user can review: one extraction, and a whole library.
import { ExecuteCommandRequest } from "vscode-languageclient";
import { reveal } from "./commands";
import * as protocol from "./protocol";
import type { Choices, Review, Sheet } from "./reviewModel";
import type { Server } from "./server";

export interface Subject {
  readonly title: string;
  start(): Promise<Sheet>;
  revise(choices?: Choices): Promise<Review | undefined>;
  changes(choices?: Choices): Promise<protocol.Preview>;
  /** Tells whether the edit was made. */
  apply(choices?: Choices): Promise<boolean>;
  /** Goes over to one of the alternatives. */
  switchTo?(position: number): Promise<Sheet>;
  /** Takes or skips the function on offer, and goes on to the next. */
  decide?(take: boolean, choices?: Choices): Promise<Sheet>;
}

export class ExtractionReview implements Subject {
  readonly title = "Refactoring Preview";
  private alternatives: protocol.Alternative[] = [];

  constructor(
    private readonly server: Server,
    private ticket: protocol.Ticket,
  ) {}

  async start(): Promise<Sheet> {
    this.alternatives = await this.server.connected.sendRequest(
      protocol.alternativesRequest,
      this.ticket,
    );
    return { review: await this.revise(), alternatives: this.alternatives };
  }

  async switchTo(position: number): Promise<Sheet> {
    this.ticket = this.alternatives[position]?.ticket ?? this.ticket;
    const alternatives = this.alternatives.map(({ title }, i) => ({
      title,
      current: i === position,
    }));
    return { review: await this.revise(), alternatives };
  }

  revise(choices?: Choices): Promise<Review> {
    return this.server.connected.sendRequest(protocol.reviewRequest, { ...this.ticket, choices });
  }

  changes(choices?: Choices): Promise<protocol.Preview> {
    return this.server.connected.sendRequest(protocol.previewRequest, { ...this.ticket, choices });
  }

  /** Not through the editor's command, which would ask for the name once more. */
  async apply(choices?: Choices): Promise<boolean> {
    const { applied, created } = (await this.server.connected.sendRequest(
      ExecuteCommandRequest.type,
      { command: protocol.APPLY, arguments: [{ ...this.ticket, choices }] },
    )) as protocol.Applied;
    if (created) {
      await reveal(created);
    }
    return applied;
  }
}

export class LibraryReview implements Subject {
  readonly title = "Learn Library";

  constructor(
    private readonly server: Server,
    private readonly uri: string | undefined,
  ) {}

  async start(): Promise<Sheet> {
    return sheet(
      await this.server.connected.sendRequest(protocol.library.start, { uri: this.uri }),
    );
  }

  async revise(choices?: Choices): Promise<Review | undefined> {
    return (await this.server.connected.sendRequest(protocol.library.revise, { choices })).review;
  }

  async decide(take: boolean, choices?: Choices): Promise<Sheet> {
    const request = take ? protocol.library.take : protocol.library.skip;
    return sheet(await this.server.connected.sendRequest(request, { choices }));
  }

  changes(): Promise<protocol.Preview> {
    return this.server.connected.sendRequest(protocol.library.preview, {});
  }

  async apply(): Promise<boolean> {
    return (await this.server.connected.sendRequest(protocol.library.apply, {})).applied;
  }
}

function sheet({ review, taken, saves }: protocol.LibraryStep): Sheet {
  return { review, library: { taken, saves } };
}
