import type { Progress } from "buchmann";
import { byId } from "./dom.ts";
import { Engine } from "./engine.ts";

const PHASES: Readonly<Record<string, string>> = {
  factorbase: "Building the factor base",
  generation: "Proving that the factor base generates",
  relations: "Searching for relations",
  algebra: "Reducing the relations",
  units: "Finding the units",
  oracle: "Asking the oracle",
};

const engine = new Engine();
const [status, count, error] = ["status", "count", "error"].map((id) => byId(id));
const bar = byId<HTMLProgressElement>("progress");
const cancelButton = byId<HTMLButtonElement>("cancel");

function say(text: string, busy: boolean): void {
  // Writing the same words again would make a screen reader repeat them.
  if (status.textContent !== text) status.textContent = text;
  count.textContent = error.textContent = "";
  bar.hidden = !busy;
  bar.removeAttribute("value");
  if (!busy && document.activeElement === cancelButton) byId("polynomial").focus();
  cancelButton.disabled = !busy;
}

export function showProgress({ phase, found, needed }: Progress): void {
  say(`${PHASES[phase] ?? phase}…`, true);
  if (needed === 0) return;
  count.textContent = `${found} of ${needed}`;
  bar.value = Math.min(1, found / needed);
}

export function cancel(): void {
  if (!engine.busy) return;
  engine.cancel();
  say("Cancelled.", false);
}

/** Runs work in the engine, and shows how it goes. Resolves to undefined if it failed or was cancelled. */
export async function perform<T>(title: string, work: Parameters<typeof engine.run<T>>[0]): Promise<T | undefined> {
  const start = performance.now();
  say(`${title}…`, true);
  try {
    const result = await engine.run(work);
    if (result !== undefined) say(`Done in ${((performance.now() - start) / 1000).toFixed(2)} s.`, false);
    return result;
  } catch (failure) {
    say("", false);
    error.textContent = failure instanceof Error ? failure.message : String(failure);
    error.scrollIntoView({ block: "nearest" });
    return undefined;
  }
}
