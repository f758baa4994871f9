import { poll } from "@buchmann/runtime";

/**
 * Up to 32 random linear dependencies over 𝔽₂ among sparse vectors, each a list of coordinates in which repeats
 * cancel. Bit k of entry i says whether vector i takes part in the k-th.
 */
export function dependencies(vectors: readonly (readonly number[])[], randomWord: () => number): Int32Array {
  const words = (vectors.length + 31) >> 5;
  const equations = new Map<number, Int32Array>();
  for (const [i, vector] of vectors.entries()) {
    for (const coordinate of vector) {
      const equation = equations.get(coordinate) ?? new Int32Array(words);
      equations.set(coordinate, equation);
      equation[i >> 5] ^= 1 << i;
    }
  }
  // High coordinates are large primes, whose equations are sparse: taking them first delays the fill-in.
  const rows = [...equations].sort(([p], [q]) => q - p).map(([, equation]) => equation);
  const pivots = rows.map((row, r) => {
    poll();
    const first = row.findIndex((word) => word !== 0);
    if (first < 0) return -1;
    const bit = row[first] & -row[first];
    for (let below = r + 1; below < rows.length; below++) {
      const other = rows[below];
      if (other[first] & bit) for (let w = first; w < words; w++) other[w] ^= row[w];
    }
    return 32 * first + 31 - Math.clz32(bit);
  });

  const solution = Int32Array.from(vectors, randomWord);
  for (let r = rows.length - 1; r >= 0; r--) {
    if (pivots[r] < 0) continue;
    let sum = 0;
    for (let w = 0; w < words; w++) {
      for (let bits = rows[r][w]; bits !== 0; bits &= bits - 1) sum ^= solution[32 * w + 31 - Math.clz32(bits & -bits)];
    }
    solution[pivots[r]] ^= sum;
  }
  return solution;
}
