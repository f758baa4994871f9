import { dirname, resolve } from "node:path";
import { InputError } from "@buchmann/runtime";
import type { Flags } from "../flags.ts";
import { fs, onFile } from "../system.ts";
import type { Chart } from "./chart.ts";

/** The path that a flag names, once it is known to be writable and no other flag's file: a long run must not be lost. */
export function targetPath(flags: Flags, name: "plot" | "csv"): string | undefined {
  const path = flags.read(name, name === "plot" ? "a file name that ends in .svg" : "a file name", (text) =>
    text && text !== "-" && (name !== "plot" || /\.svg$/i.test(text)) ? text : undefined,
  );
  if (path === undefined) return undefined;
  for (const other of ["input", "output", "plot", "csv"]) {
    const otherPath = other === name ? undefined : flags.text(other);
    if (otherPath && resolve(otherPath) === resolve(path)) {
      throw new InputError(`--${name} and --${other} name the same file`);
    }
  }
  onFile(`write ${path}`, () => {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new InputError(`cannot write ${path}: it is a folder`);
    fs.accessSync(existing ? path : dirname(path), fs.constants.W_OK);
  });
  return path;
}

export async function writeChart(path: string, chart: Chart): Promise<void> {
  const svg = await (await import("./index.ts")).renderChart(chart);
  onFile(`write ${path}`, () => fs.writeFileSync(path, svg));
}
