/** log₂ |x|, less at most 0.09. */
export function roughLog(x: f64): f64 {
  return f64(reinterpret<i64>(abs(x))) / 4503599627370496.0 - 1023;
}

/** A residue of ab in (−n, n), for |a|, |b| ≤ 2n < 2⁴⁹. */
function multiplyModulo(a: i64, b: i64, n: i64, reciprocal: f64): i64 {
  return a * b - i64(nearest(f64(a) * reciprocal * f64(b))) * n;
}

function gcdWithOdd(value: i64, odd: i64): i64 {
  let a = abs(value);
  let b = odd;
  while (a !== 0) {
    a >>= ctz(a);
    const least = min(a, b);
    a = abs(a - b);
    b = least;
  }
  return b;
}

/** A divisor of an odd n < 2⁴⁸ by Pollard's rho; 1 or n if it looks prime or resists. */
export function splitCofactor(n: i64): i64 {
  const reciprocal = 1 / f64(n);
  let x: i64 = 1;
  for (let bit = 63 - clz(n); bit >= 0; bit--) x = multiplyModulo(x, x, n, reciprocal) << ((n >> bit) & 1);
  if ((x - 2) % n === 0) return 1;
  let product: i64 = 1;
  for (let length = 64; length <= 4096; length *= 2) {
    const saved = x;
    for (let step = 1; step <= length; step++) {
      x = inline.always(multiplyModulo(x, x, n, reciprocal)) + 1;
      product = inline.always(multiplyModulo(product, x - saved, n, reciprocal));
      if (step % 64 !== 0) continue;
      const divisor = gcdWithOdd(product, n);
      if (divisor !== 1) return divisor;
    }
  }
  return 1;
}
