const SLOTS = 32;
const STOPPED = SLOTS;

/**
 * Memory that a worker shares with the calling thread. Each input in the worker's queue has a ticket on the board, and
 * whoever takes the ticket runs the input. So a queue can be long, and yet nothing waits in it while a thread is idle.
 * Pages that are not cross-origin isolated cannot share memory: there an input stays with the worker that was sent it.
 */
export class Board {
  static readonly shared = typeof SharedArrayBuffer === "function";

  constructor(readonly cells = new Int32Array(new (Board.shared ? SharedArrayBuffer : ArrayBuffer)(4 * (SLOTS + 1)))) {}

  /** Puts up a positive ticket, and returns its slot. */
  post(ticket: number): number {
    if (!Board.shared) return 0;
    const slot = this.cells.indexOf(0);
    Atomics.store(this.cells, slot, ticket);
    return slot;
  }

  /** Whether the ticket was still there. */
  take(slot: number, ticket: number): boolean {
    return Atomics.compareExchange(this.cells, slot, ticket, 0) === ticket;
  }

  stopUpTo(ticket: number): void {
    Atomics.store(this.cells, STOPPED, ticket);
  }

  isStopped(ticket: number): boolean {
    return ticket <= Atomics.load(this.cells, STOPPED);
  }
}
