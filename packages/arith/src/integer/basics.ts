export const abs = (a: bigint): bigint => (a < 0n ? -a : a);

/** The residue in [0, m). */
export function mod(a: bigint, m: bigint): bigint {
  const r = a % m;
  return r < 0n ? r + m : r;
}

/** ⌊a/b⌋. */
export function floorDivide(a: bigint, b: bigint): bigint {
  const q = a / b;
  return a < 0n !== b < 0n && q * b !== a ? q - 1n : q;
}

/** The integer nearest to a/b. */
export const roundDivide = (a: bigint, b: bigint): bigint => floorDivide(2n * a + b, 2n * b);

/** The number of binary digits of |a|; 0 for 0. */
export function bitLength(a: bigint): number {
  if (a === 0n) return 0;
  const hex = abs(a).toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(Number.parseInt(hex[0], 16));
}

export function gcd(a: bigint, b: bigint): bigint {
  let x = abs(a);
  let y = abs(b);
  while (y !== 0n) {
    const r = x % y;
    x = y;
    y = r;
  }
  return x;
}

/** [g, u, v] with g = gcd(a, b) = ua + vb. */
export function extendedGcd(a: bigint, b: bigint): [bigint, bigint, bigint] {
  let [x, y, u, next] = [a, b, 1n, 0n];
  while (y !== 0n) {
    const q = x / y;
    [x, y, u, next] = [y, x - q * y, next, u - q * next];
  }
  if (x < 0n) [x, u] = [-x, -u];
  return [x, u, b === 0n ? 0n : (x - u * a) / b];
}

/** The inverse of a modulo m in [0, m), for coprime safe integers; 0 if there is none. */
export function invertSmall(a: number, m: number): number {
  let x = m;
  let y = ((a % m) + m) % m;
  let u = 0;
  let next = 1;
  while (y !== 0) {
    const r = x % y;
    const following = u - ((x - r) / y) * next;
    x = y;
    y = r;
    u = next;
    next = following;
  }
  return x !== 1 ? 0 : u < 0 ? u + m : u;
}

/** The largest absolute value; 0 for an empty list. */
export function largestSize(values: readonly bigint[]): bigint {
  let largest = 0n;
  for (const value of values) if (abs(value) > largest) largest = abs(value);
  return largest;
}
