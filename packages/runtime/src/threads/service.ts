import { Control, serveThePool } from "../control.ts";
import { ensure } from "../errors.ts";
import { BoundJob } from "../job.ts";
import { Board } from "./board.ts";
import { findJob } from "./find-job.ts";
import { outcomeOf, type PackedOutcome, pack } from "./outcome.ts";

export interface Request {
  readonly session: number;
  readonly input: unknown;
  readonly slot: number;
  readonly ticket: number;
  readonly timeout: number;
  readonly deadline: number;
}

/** What a worker does for the calling thread: one request at a time, in order of arrival. */
export class Service {
  private board = new Board();
  private readonly sessions = new Map<number, BoundJob>();
  private queue: Promise<unknown> = Promise.resolve();
  private ticket = 0;

  start(cells: Board["cells"]): void {
    this.board = new Board(cells);
    serveThePool(() => {
      if (this.board.isStopped(this.ticket)) throw new Error("the output is no longer wanted");
    });
  }

  open(session: number, name: string, context: unknown): Promise<void> {
    return this.inTurn(async () => void this.sessions.set(session, new BoundJob(await findJob(name), context)));
  }

  /** Undefined if another thread took the input first. */
  run({ session, input, slot, ticket, timeout, deadline }: Request): Promise<PackedOutcome | undefined> {
    return this.inTurn(async () => {
      this.ticket = ticket;
      const bound = this.sessions.get(session);
      ensure(bound, "the session is open");
      const control = new Control({ workers: 1, timeout }, deadline);
      // Setting up comes before taking the ticket, so that nobody waits for it.
      const prepared = await outcomeOf(() => this.board.isStopped(ticket) || void bound.prepare(control));
      if (Board.shared ? !this.board.take(slot, ticket) : this.board.isStopped(ticket)) return undefined;
      const outcome = "error" in prepared ? prepared : await outcomeOf(() => bound.run(input, control));
      if ("error" in outcome) bound.reset();
      return pack(outcome);
    });
  }

  stopUpTo(ticket: number): void {
    this.board.stopUpTo(ticket);
  }

  close(session: number): Promise<void> {
    return this.inTurn(async () => void this.sessions.delete(session));
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => {});
    return result;
  }
}
