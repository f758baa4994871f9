import type { Control } from "../control.ts";
import { LimitError } from "../errors.ts";
import type { BoundJob } from "../job.ts";
import { Workload } from "../workload.ts";
import { countCores } from "./node/spawn.ts";
import { type Task, Thread } from "./thread.ts";

/** A stream of tasks that wants threads. */
export interface Client {
  readonly bound: BoundJob;
  readonly control: Control;
  /** Oldest first. */
  readonly tasks: readonly Task[];
  /** Reads more inputs, and looks at the outcomes. */
  refresh(): void;
}

const threads: Thread[] = [];
/** Oldest first: a batch of fields has the threads before the search inside one of them. */
const clients = new Set<Client>();
const holders = new WeakMap<Thread, Client>();
const sessions = new WeakMap<BoundJob, number>();
const unclosed = new FinalizationRegistry(closeSession);
const cores = countCores();
let lastSession = 0;
let threadsCanStart = true;

/** How many workers a computation may use beside the calling thread. Where none can start, it runs without them. */
export function allowance({ workers = cores }: Control): number {
  return threadsCanStart ? Math.min(workers, Math.max(8, 2 * cores)) - 1 : 0;
}

function sessionOf(bound: BoundJob): number {
  if (!sessions.has(bound)) {
    sessions.set(bound, ++lastSession);
    unclosed.register(bound, lastSession);
  }
  return sessions.get(bound) as number;
}

function closeSession(session: number): void {
  for (const thread of threads) thread.close(session);
}

/** Frees a job's state in every worker. */
export function forget(bound: BoundJob): void {
  if (sessions.has(bound)) closeSession(sessionOf(bound));
}

function died(thread: Thread, cause: string, running: Task | undefined): void {
  threads.splice(threads.indexOf(thread), 1);
  if (!thread.started) threadsCanStart = false;
  if (running && ++running.deaths > 1) {
    running.place = thread;
    running.outcome = { error: new LimitError(`two worker threads died on the same input: ${cause}`) };
  }
  dispatch();
}

function startThread(): void {
  try {
    threads.push(new Thread({ changed: dispatch, died }));
    Workload.noteThreadsStarted();
  } catch {
    threadsCanStart = false;
  }
}

/** Makes a task free to run elsewhere, if nobody has begun it. */
export function release(task: Task): boolean {
  return task.place === "waiting" || (task.place !== "here" && task.place.recall(task));
}

/** Returns whether tasks are left that found no room. */
function feed(client: Client): boolean {
  const { bound, control, tasks } = client;
  const waiting = tasks.filter((task) => task.place === "waiting");
  const usable = () => threads.slice(0, allowance(control));
  let idle = usable().filter((thread) => thread.queue.size === 0).length;
  while (idle++ < waiting.length && threads.length < allowance(control)) startThread();
  const mine = usable().filter((thread) => thread.queue.size === 0 || holders.get(thread) === client);
  const send = (task: Task, thread: Thread) => {
    holders.set(thread, client);
    thread.send(task, sessionOf(bound), bound, control);
  };
  for (const task of waiting) {
    const [shortest] = mine.filter((thread) => thread.hasRoom).sort((a, b) => a.queue.size - b.queue.size);
    if (!shortest) return true;
    send(task, shortest);
  }
  for (const thread of mine) {
    const spare = thread.started && thread.hasRoom && thread.queue.size === 0 && tasks.find(release);
    if (spare) send(spare, thread);
  }
  return false;
}

/** Gives waiting tasks to workers. A worker's queue holds the tasks of one client at a time. */
export function dispatch(): void {
  let full = false;
  for (const client of clients) {
    client.refresh();
    // A younger client gets nothing while an older one waits for a worker that the younger holds.
    const starved: boolean = !full && feed(client);
    full ||= starved && threads.slice(0, allowance(client.control)).some((thread) => holders.get(thread) !== client);
  }
}

export function join(client: Client): void {
  clients.add(client);
}

export function leave(client: Client, urgent: boolean): void {
  if (!clients.delete(client)) return;
  for (const thread of threads) {
    if (holders.get(thread) !== client) continue;
    holders.delete(thread);
    thread.abandon(urgent);
  }
  dispatch();
}
