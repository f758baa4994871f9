import { doubleEmbeddings, type Field, type Integral } from "@buchmann/field";
import { SearchKernel } from "./kernel.ts";

/** The weights change by at most this much, in log, from one reduction to the next. */
const STEP = 8;

/**
 * For each vector of log|σᵥ(u)|, proposes the unit u up to a root of unity, without expanding any product: once each
 * place is divided by |σᵥ(u)|, the inequality of the means makes those units the shortest vectors of the order.
 * Works while the logarithms differ by less than about 50.
 */
export function proposeUnits(K: Field, logModuli: readonly (readonly number[])[]): (Integral | undefined)[] {
  if (logModuli.length === 0) return [];
  const kernel = new SearchKernel(K, doubleEmbeddings(K), []);
  const { exports } = kernel;
  kernel.load();
  exports.setIdealNorm(1, 0);
  exports.setSmoothness(0, 1);
  exports.setEarlyAbort(1, 1);
  return logModuli.map((logs) => {
    const steps = Math.ceil((Math.max(...logs) - Math.min(...logs)) / STEP / 2);
    exports.startIdeal();
    for (let step = 1; step <= steps; step++) {
      kernel.setWeights(logs.map((log) => (-log * step) / steps));
      if (!exports.reweigh(step > 1)) return undefined;
    }
    exports.beginEnumeration(1.001 * K.degree, 1000);
    const isUnit = steps > 0 && exports.nextSmooth() && exports.factorCount.value === 0;
    return isUnit ? Array.from(kernel.found, (x) => BigInt(x)) : undefined;
  });
}
