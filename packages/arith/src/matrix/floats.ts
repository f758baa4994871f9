/** n rows of zeros that share one buffer. */
export function floatRows(n: number, width: number): Float64Array[] {
  const buffer = new Float64Array(n * width);
  const rows: Float64Array[] = [];
  for (let i = 0; i < n; i++) rows.push(buffer.subarray(i * width, (i + 1) * width));
  return rows;
}

/** The scalar product of the first `length` entries. */
export function dot(a: Float64Array, b: Float64Array, length: number): number {
  let sum = 0;
  for (let j = 0; j < length; j++) sum += a[j] * b[j];
  return sum;
}

/** Adds factor·b to a, in the first `length` entries. */
export function addScaled(a: Float64Array, factor: number, b: Float64Array, length: number): void {
  for (let j = 0; j < length; j++) a[j] += factor * b[j];
}
