import { type Control, ensure, poll, Session } from "@buchmann/runtime";
import { bitLength, invertSmall } from "../integer/index.ts";
import { job, type LinearSystem } from "../jobs/solve.ts";
import { determinantBits } from "./hadamard.ts";
import { type DenseRows, wordPrime } from "./modular.ts";
import { entryBits, type Rows } from "./packed.ts";

const PRIME_BITS = 21;

/** The Chinese remainder theorem: the least values in size with the given residues, and the modulus. */
function combine(primes: readonly number[], residues: readonly (readonly number[])[]): [bigint[], bigint] {
  if (primes.length === 1) return [residues[0].map(BigInt), BigInt(primes[0])];
  const modulus = primes.reduce((product, p) => product * BigInt(p), 1n);
  const half = modulus >> 1n;
  const weights = primes.map((p) => {
    const others = modulus / BigInt(p);
    return others * BigInt(invertSmall(Number(others % BigInt(p)), p));
  });
  const values = residues[0].map((_, i) => {
    if (i % 256 === 255) poll();
    let sum = 0n;
    for (let j = 0; j < weights.length; j++) sum += weights[j] * BigInt(residues[j][i]);
    sum %= modulus;
    return sum > half ? sum - modulus : sum < -half ? sum + modulus : sum;
  });
  return [values, modulus];
}

/**
 * Solves modulo more and more primes, until both sides of Az = dv are smaller than half of their product: the
 * congruence is then an equality. d is det A if the system is scaled, and 1 if not.
 */
async function solveExactly(system: LinearSystem, leastBits: number, control: Control) {
  const { matrix, sides, scaled } = system;
  const size = matrix.length;
  let heaviest = 0;
  for (const row of matrix)
    heaviest = Math.max(
      heaviest,
      row.reduce((sum, entry) => sum + Math.abs(entry), 0),
    );
  const rowBits = bitLength(BigInt(heaviest));
  const sideBits = entryBits(sides);
  const hopeless = (size + 2) * (rowBits + 1) + sideBits + leastBits + 100;

  const session = new Session(job, system, control);
  const primes: number[] = [];
  const residues: number[][] = [];
  try {
    for (let tried = 0, bits = leastBits + rowBits + 8; ; bits += (bits >> 2) + PRIME_BITS) {
      while (primes.length * PRIME_BITS < bits) {
        ensure(tried * PRIME_BITS < 4 * hopeless, "the linear system has one integral solution");
        const next = Array.from({ length: Math.ceil(bits / PRIME_BITS) - primes.length }, () => wordPrime(tried++));
        (await session.map(next)).forEach((solution, i) => {
          if (solution === undefined) return;
          primes.push(next[i]);
          residues.push(solution);
        });
      }
      const [values, modulus] = await control.step(() => combine(primes, residues));
      const solutions = sides.map((_, j) => values.slice(j * size, (j + 1) * size));
      const factor = scaled ? values[size * sides.length] : 1n;
      const greatest = Math.max(entryBits(solutions) + rowBits, bitLength(factor) + sideBits);
      if (greatest + 2 <= bitLength(modulus)) return { determinant: factor, solutions };
    }
  } finally {
    session.close();
  }
}

/** det A, and det A·A⁻¹v for each v in `sides`. A must be nonsingular. */
export function solveScaled(
  matrix: DenseRows,
  sides: Rows,
  control: Control,
): Promise<{ determinant: bigint; solutions: bigint[][] }> {
  return solveExactly({ matrix, sides, scaled: true }, determinantBits(matrix) + 1, control);
}

/** A⁻¹v for each v in `sides`, all of which must be integral. */
export async function solveIntegral(matrix: DenseRows, sides: Rows, control: Control): Promise<bigint[][]> {
  return (await solveExactly({ matrix, sides, scaled: false }, entryBits(sides), control)).solutions;
}
