function mix(value: number): number {
  let x = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
  return x ^ (x >>> 15);
}

/** A reproducible stream of pseudo-random numbers. Each list of integer keys names its own stream. */
export class Random {
  private counter = 0;
  private key = 0x2545f491;

  constructor(...keys: number[]) {
    for (const key of keys) {
      this.counter = mix(this.counter + (key | 0) + 0x9e3779b9);
      this.key = mix(this.key ^ this.counter) + Math.floor(key / 2 ** 32);
    }
  }

  /** Uniform in [0, 1). */
  fraction(): number {
    this.counter = (this.counter + 0x9e3779b9) | 0;
    return (mix(mix(this.counter) ^ this.key) >>> 0) / 2 ** 32;
  }

  /** Uniform among the integers in [0, bound), for a bound well below 2³². */
  below(bound: number): number {
    return Math.floor(this.fraction() * bound);
  }
}
