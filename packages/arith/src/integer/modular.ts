import { mod } from "./basics.ts";

/** aᵉ in [0, m), for e ≥ 0. */
export function powMod(a: bigint, e: bigint, m: bigint): bigint {
  const base = mod(a, m);
  let result = 1n % m;
  for (const bit of e.toString(2)) {
    result = (result * result) % m;
    if (bit === "1") result = (result * base) % m;
  }
  return result;
}

/** The residue in [0, m) of an integer with |a| + m ≤ 2⁵³. Several times faster than `%` on doubles. */
export function modSmall(a: number, m: number): number {
  const r = a - Math.floor(a / m) * m;
  return r < 0 ? r + m : r;
}

/** ab in [0, m), for a and b in [0, m) and any safe integer m. Fast below 2³⁴. */
export function mulModSmall(a: number, b: number, m: number): number {
  if (m <= 0x4000000) return modSmall(a * b, m);
  if (m > 0x400000000) return Number((BigInt(a) * BigInt(b)) % BigInt(m));
  const high = Math.floor(b / 0x20000);
  return modSmall(modSmall(a * high, m) * 0x20000 + a * (b - high * 0x20000), m);
}

/** aᵉ in [0, m), for safe integers with e ≥ 0. */
export function powModSmall(a: number, e: number, m: number): number {
  let base = a >= 0 && a < m ? a : ((a % m) + m) % m;
  let result = 1 % m;
  for (let rest = e; rest > 0; rest = Math.floor(rest / 2)) {
    if (rest & 1) result = mulModSmall(result, base, m);
    base = mulModSmall(base, base, m);
  }
  return result;
}

/** The Kronecker symbol (a/p), for any positive safe integer p. */
export function kronecker(a: bigint, p: number): number {
  let n = p;
  let sign = 1;
  for (; (n & 1) === 0; n /= 2) {
    const low = Number(a & 7n);
    if ((low & 1) === 0) return 0;
    if (low === 3 || low === 5) sign = -sign;
  }
  let x = Number(mod(a, BigInt(n)));
  while (x !== 0) {
    for (; (x & 1) === 0; x /= 2) if ((n & 7) === 3 || (n & 7) === 5) sign = -sign;
    if (x & n & 2) sign = -sign;
    const r = n % x;
    n = x;
    x = r;
  }
  return n === 1 ? sign : 0;
}

/** The least square root of a modulo the prime p, or −1 if there is none (Tonelli and Shanks). */
export function sqrtModSmall(a: number, p: number): number {
  const square = ((a % p) + p) % p;
  if (square === 0 || p === 2) return square;
  let odd = p - 1;
  let twos = 0;
  for (; (odd & 1) === 0; odd /= 2) twos++;
  const half = powModSmall(square, (odd - 1) / 2, p);
  let root = mulModSmall(half, square, p);
  let error = mulModSmall(half, root, p);
  let generator = 0;
  while (error !== 1) {
    let order = 0;
    for (let t = error; t !== 1 && order < twos; t = mulModSmall(t, t, p)) order++;
    if (order === twos) return -1;
    if (generator === 0) {
      let z = 2;
      while (z < p && powModSmall(z, (p - 1) / 2, p) === 1) z++;
      generator = powModSmall(z, odd, p);
    }
    for (; twos > order + 1; twos--) generator = mulModSmall(generator, generator, p);
    root = mulModSmall(root, generator, p);
    generator = mulModSmall(generator, generator, p);
    error = mulModSmall(error, generator, p);
    twos = order;
  }
  return Math.min(root, p - root);
}
