import { Interval } from "@buchmann/arith";

export type Digamma = (x: Interval) => Interval;

let loaded: Promise<Digamma> | undefined;

async function load(): Promise<Digamma> {
  const { init } = await import("gmp-wasm");
  const { binding: mpfr } = await init();
  const [up, down] = [2, 3];
  const value = mpfr.mpfr_t();
  mpfr.mpfr_init2(value, 53);
  // The search for σ asks for the same few values for every field.
  const known = new Map<number, number>();
  function rounded(x: number, direction: number): number {
    const key = direction === up ? x : -x;
    let result = known.get(key);
    if (result === undefined) {
      mpfr.mpfr_set_d(value, x, direction);
      mpfr.mpfr_digamma(value, value, direction);
      result = mpfr.mpfr_get_d(value, direction);
      if (known.size < 1000) known.set(key, result);
    }
    return result;
  }
  return ({ lower, upper }) => new Interval(rounded(lower, down), rounded(upper, up));
}

/** Ψ = Γ′/Γ on positive intervals, where it increases, from MPFR with directed rounding. */
export function loadDigamma(): Promise<Digamma> {
  loaded ??= load();
  return loaded;
}
