import type { Progress } from "./command.ts";
import { isTerminal, STDERR, write } from "./system.ts";

const MILLISECONDS_BETWEEN_DRAWS = 100;
const ERASE = "\r\x1b[K";

export function describeProgress({ phase, found, needed, index }: Progress): string {
  const count = needed ? ` ${Math.min(found ?? 0, needed)}/${needed}` : found ? ` ${found}` : "";
  if (!index) return phase + count;
  const [lower, upper] = [index.lower, index.upper].map((end) => Number(end).toPrecision(3));
  return `${phase}${count}, ĥR̂/hR ${upper === "Infinity" ? "> 1e308" : `in [${lower}, ${upper}]`}`;
}

/** One line on stderr, redrawn in place. A run that ends at once never shows it. */
export class ProgressLine {
  private readonly start = Date.now();
  private lastDraw = this.start;
  private latest: Progress | undefined;
  private visible = false;
  private readonly timer = setInterval(() => this.draw(), 2 * MILLISECONDS_BETWEEN_DRAWS).unref();

  readonly show = (progress: Progress): void => {
    this.latest = progress;
    this.draw();
  };

  /** Makes room for other output. */
  erase(): void {
    if (this.visible) write(STDERR, ERASE);
    this.visible = false;
  }

  close(): void {
    clearInterval(this.timer);
    this.latest = undefined;
    this.erase();
  }

  private draw(): void {
    if (!this.latest || Date.now() - this.lastDraw < MILLISECONDS_BETWEEN_DRAWS) return;
    this.lastDraw = Date.now();
    const text = `${((this.lastDraw - this.start) / 1000).toFixed(1)} s  ${describeProgress(this.latest)}`;
    // A line that wraps cannot be erased.
    write(STDERR, ERASE + text.slice(0, (process.stderr.columns || 80) - 1));
    this.visible = true;
  }
}

/** Runs work with a progress line if stderr is a terminal, and removes the line however the work ends. */
export async function withProgress<T>(work: (line: ProgressLine | undefined) => Promise<T>): Promise<T> {
  const line = isTerminal(STDERR) && process.env.TERM !== "dumb" ? new ProgressLine() : undefined;
  try {
    return await work(line);
  } finally {
    line?.close();
  }
}
