import { type Control, Session } from "@buchmann/runtime";
import { type Curve, job } from "../jobs/curves.ts";
import { curveFactor } from "./curve.ts";

/** First-stage bounds, with the curves to run at each. They suit factors of 8, 10, 12, 15, 17, 20 and 23 digits. */
const LEVELS = [
  [100, 4],
  [250, 8],
  [600, 14],
  [2000, 25],
  [5000, 40],
  [11_000, 90],
  [50_000, 120],
] as const;
const LEAST_BOUND_FOR_THREADS = 2000;

/** The effort of the whole schedule, counted as the sum of its curves' first-stage bounds. */
export const FULL_EFFORT = 7_300_000;

function* schedule(effort: number): Generator<Curve> {
  let spent = 0;
  let sigma = 6;
  for (const [bound, curves] of LEVELS) {
    for (let i = 0; i < curves; i++) {
      spent += bound;
      if (spent > effort) return;
      yield { bound, sigma: sigma++ };
    }
  }
}

/**
 * A proper factor of n by the elliptic curve method, with the number of curves that failed before it. Those fail on
 * the divisors of n too, which can `skip` them.
 */
export async function ecmFactor(
  n: bigint,
  effort: number,
  skip: number,
  control: Control,
): Promise<{ factor: bigint | undefined; failed: number }> {
  let failed = 0;
  const costly: Curve[] = [];
  for (const curve of schedule(effort)) {
    if (failed < skip) failed++;
    else if (curve.bound >= LEAST_BOUND_FOR_THREADS) costly.push(curve);
    else {
      const factor = await control.step(() => curveFactor(n, curve.bound, curve.sigma));
      if (factor) return { factor, failed };
      failed++;
    }
  }
  const session = new Session(job, n, control);
  try {
    for await (const factor of session.stream(costly)) {
      if (factor) return { factor, failed };
      failed++;
    }
    return { factor: undefined, failed };
  } finally {
    session.close();
  }
}
