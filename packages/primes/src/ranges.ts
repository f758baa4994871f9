/** Cuts [from, to) into ranges of at most this length. */
export function* ranges(from: number, to: number, length: number): Generator<readonly [number, number]> {
  for (let start = from; start < to; start += length) yield [start, Math.min(to, start + length)];
}
