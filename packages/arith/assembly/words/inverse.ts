// Modular inverses of machine words, for all kernels.

/** The inverse of an odd number modulo 2⁶⁴. */
export function invertWord(n: u64): u64 {
  let inverse = (3 * n) ^ 2;
  for (let step = 0; step < 4; step++) inverse *= 2 - n * inverse;
  return inverse;
}

export function invertModulo(a: u32, p: u32): u32 {
  let x = p;
  let y = a;
  let u = 0;
  let next = 1;
  while (y > 1) {
    const quotient = x / y;
    const rest = x - quotient * y;
    const following = u - quotient * next;
    x = y;
    y = rest;
    u = next;
    next = following;
  }
  return next < 0 ? next + p : next;
}
