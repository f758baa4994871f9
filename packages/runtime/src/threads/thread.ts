import { type Remote, wrap } from "comlink";
import type { Control } from "../control.ts";
import type { BoundJob } from "../job.ts";
import type { Spawned } from "./adapter.ts";
import { Board } from "./board.ts";
import { spawn } from "./node/spawn.ts";
import { type Outcome, unpack } from "./outcome.ts";
import type { Service } from "./service.ts";

/** Inputs sent to a worker and not yet done. They keep it busy while the calling thread is deaf to messages. */
export const QUEUE_LENGTH = Board.shared ? 16 : 2;
const MOST_UNANSWERED = 4 * QUEUE_LENGTH;
const MILLISECONDS_TO_FINISH = 200;
const MILLISECONDS_TO_OBEY = 500;

export interface Task {
  readonly input: unknown;
  place: Thread | "waiting" | "here";
  outcome?: Outcome;
  /** Workers that died while running it. */
  deaths: number;
}

export interface ThreadEvents {
  changed(): void;
  /** `running` is the task that it had begun, if it got as far as starting. */
  died(thread: Thread, cause: string, running: Task | undefined): void;
}

const later = (milliseconds: number, action: () => void) => setTimeout(action, milliseconds).unref?.();

/** The calling thread's handle on one worker. */
export class Thread {
  /** Its tasks, oldest first. */
  readonly queue = new Map<Task, { readonly slot: number; readonly ticket: number }>();
  started = false;
  private dead = false;
  private readonly board = new Board();
  private readonly worker: Spawned;
  private readonly remote: Remote<Service>;
  private readonly sessions = new Map<number, Promise<void>>();
  private sent = 0;
  private answered = 0;

  constructor(private readonly events: ThreadEvents) {
    this.worker = spawn((cause) => this.die(cause));
    this.remote = wrap<Service>(this.worker.endpoint);
    this.remote.start(this.board.cells).then(() => {
      this.started = true;
      this.notify();
    });
    this.worker.hold(false);
  }

  get hasRoom(): boolean {
    if (!Board.shared && !this.started) return false;
    return this.queue.size < QUEUE_LENGTH && this.sent - this.answered < MOST_UNANSWERED;
  }

  send(task: Task, session: number, { job, context }: BoundJob, { timeout, deadline }: Control): void {
    const opened = this.sessions.get(session) ?? this.remote.open(session, job.name, context);
    this.sessions.set(session, opened);
    const ticket = ++this.sent;
    const slot = this.board.post(ticket);
    task.place = this;
    this.queue.set(task, { slot, ticket });
    this.worker.hold(true);
    Promise.all([opened, this.remote.run({ session, input: task.input, slot, ticket, timeout, deadline })])
      .then(
        ([, packed]) => packed && unpack(packed),
        (error) => ({ error }),
      )
      .then((outcome) => {
        this.answered++;
        this.board.take(slot, ticket);
        if (this.queue.get(task)?.ticket === ticket) {
          this.queue.delete(task);
          task.outcome = outcome;
        }
        this.notify();
      });
  }

  /** Takes a task back, unless the worker has begun it. */
  recall(task: Task): boolean {
    const entry = this.queue.get(task);
    if (!(entry && this.board.take(entry.slot, entry.ticket))) return false;
    this.queue.delete(task);
    this.worker.hold(this.queue.size > 0);
    task.place = "waiting";
    return true;
  }

  /** Drops the queue. Unless it is urgent, a task that was begun gets a moment to finish, which saves its state. */
  abandon(urgent: boolean): void {
    for (const task of [...this.queue.keys()]) this.recall(task);
    const [begun, ticket] = [this.queue.size > 0, this.sent];
    this.queue.clear();
    this.worker.hold(false);
    const stop = () => {
      if (this.answered >= ticket) return;
      if (Board.shared) this.board.stopUpTo(ticket);
      else void this.remote.stopUpTo(ticket);
      if (begun) later(MILLISECONDS_TO_OBEY, () => this.answered < ticket && this.die("it did not stop", false));
    };
    if (urgent) stop();
    else later(MILLISECONDS_TO_FINISH, stop);
  }

  close(session: number): void {
    if (this.sessions.delete(session)) void this.remote.close(session);
  }

  private notify(): void {
    if (this.dead) return;
    this.events.changed();
    this.worker.hold(this.queue.size > 0);
  }

  private die(cause: string, blame = true): void {
    if (this.dead) return;
    this.dead = true;
    this.worker.terminate();
    const tasks = [...this.queue.keys()];
    this.queue.clear();
    for (const task of tasks) task.place = "waiting";
    this.events.died(this, cause, blame && this.started ? tasks[0] : undefined);
  }
}
