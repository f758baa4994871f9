import { instantiate, reserve } from "@buchmann/runtime";
import { wasm } from "../../generated/ecm.ts";
import { bitLength, gcd } from "../integer/index.ts";

interface Exports {
  setModulus(limbs: number, width: number): void;
  modulus(): number;
  register(index: number): number;
  tableEnd(points: number): number;
  walk(steps: number, compare: boolean): void;
  beginLadder(): void;
  climb(bits: number, count: number): void;
  tabulate(stride: number, giants: number): void;
  compare(pairs: number, count: number): void;
}

/** The largest modulus that the kernel takes. */
export const MOST_BITS = 10_000;
const PRODUCT = 3;

let shared: ReturnType<typeof instantiate<Exports>> | undefined;

/** The kernel, set to work modulo an odd n. A thread has one kernel, so only its newest ring is usable. */
export class ResidueRing {
  readonly kernel: ReturnType<typeof instantiate<Exports>>;
  readonly limbs: number;
  private readonly width: bigint;

  constructor(readonly n: bigint) {
    shared ??= instantiate<Exports>(wasm);
    this.kernel = shared;
    // Narrower limbs keep the sum of a long column below 2⁶³.
    const bits = bitLength(n) + 5;
    const width = bits <= 24 * 28 ? 28 : 26;
    this.limbs = Math.max(2, Math.ceil(bits / width));
    this.width = BigInt(width);
    reserve(shared.memory, 1 << 17);
    this.write(shared.modulus(), n);
    shared.setModulus(this.limbs, width);
  }

  private write(address: number, value: bigint): void {
    const words = new BigInt64Array(this.kernel.memory.buffer, address, this.limbs);
    const mask = (1n << this.width) - 1n;
    for (let i = 0, rest = value; i < this.limbs; i++, rest >>= this.width) words[i] = rest & mask;
  }

  /** Fills the first registers with these nonnegative values, in Montgomery's form. */
  load(values: readonly bigint[]): void {
    const shift = this.width * BigInt(this.limbs);
    for (const [i, value] of values.entries()) this.write(this.kernel.register(i), (value << shift) % this.n);
  }

  /** The gcd of n and the kernel's running product. */
  commonFactor(): bigint {
    const words = new BigInt64Array(this.kernel.memory.buffer, this.kernel.register(PRODUCT), this.limbs);
    return gcd(
      this.n,
      words.reduceRight((high, word) => (high << this.width) + word, 0n),
    );
  }
}
