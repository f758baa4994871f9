import { Random } from "@buchmann/runtime";
import { certificate, classGroup, numberField, verifyCertificate } from "buchmann";
import { describe, expect, test } from "vitest";

const texts = new Map();

/** A fresh copy of a valid certificate. */
async function valid(polynomial, options = {}) {
  const key = JSON.stringify([polynomial, options]);
  if (!texts.has(key)) {
    const group = await classGroup(await numberField(polynomial), { workers: 1, ...options });
    texts.set(key, JSON.stringify(await certificate(group)));
  }
  return JSON.parse(texts.get(key));
}

const CUBIC = ["x^3 - 11"];
/** Class group C6 x C2, and a unit that stays a product. */
const REAL = ["x^2 - 1000000000006", { factorBase: { size: 14 } }];
const IMAGINARY = ["x^2 + 3299"];
const CYCLOTOMIC = ["x^4 - x^2 + 1"];
const NON_MONOGENIC = ["x^3 - x^2 - 2*x - 8"];
const BIG_PRIME = ["x^2 + 100000000000000000039"];

const scaled = (product, factor) => product.map(([element, exponent]) => [element, `${BigInt(exponent) * factor}`]);
const doubled = (decimal) => `${2 * Number(decimal)}`;

/** Takes out the last descent, and its prime ideal. */
function dropLastPrime({ proof }) {
  const element = proof.descents.pop();
  proof.elements[element] = [proof.basis.map((_, i) => (i === 0 ? 1 : 0)), []];
  proof.primes.pop();
}

/** Keeps the half of the lattice in which one relation's coefficient is even, and claims the group that is left. */
function halveLattice(c) {
  const { proof } = c;
  const parity = (relation) => proof.elements[relation[0][0]][1].length % 2;
  const odd = proof.relations.find(parity);
  proof.relations = proof.relations.map((relation) => (parity(relation) ? [...relation, ...odd] : relation));
}

const MUTATIONS = [
  [
    "a smaller class group",
    CUBIC,
    (c) => Object.assign(c, { classGroup: [], classNumber: "1" }),
    /class group is \[2\]/,
  ],
  [
    "a larger class group",
    CUBIC,
    (c) => Object.assign(c, { classGroup: ["4"], classNumber: "4" }),
    /class group is \[2\]/,
  ],
  ["another group of that order", IMAGINARY, (c) => (c.classGroup = ["27"]), /class group is \[9, 3\]/],
  ["invariants out of order", IMAGINARY, (c) => c.classGroup.reverse(), /invariant factors/],
  ["another class number", CUBIC, (c) => (c.classNumber = "4"), /classNumber is not the order/],
  ["another degree", CUBIC, (c) => (c.degree = 4), /claimed degree/],
  ["another signature", CUBIC, (c) => (c.signature = [3, 0]), /signature is \[1, 1\]/],
  ["another discriminant", CUBIC, (c) => (c.discriminant = "-363"), /not that of the maximal order, -3267/],
  ["another polynomial", CUBIC, (c) => (c.polynomial = "x^3 - 12"), /not a square times/],
  ["another polynomial of that field", CUBIC, (c) => (c.polynomial = "x^3 + 11"), /primes\[\d+\]|elements\[/],
  ["a polynomial that is hard to factor", CUBIC, (c) => (c.polynomial = "x^3 - 10^90 - 77"), /not a square times/],
  ["another regulator", CUBIC, (c) => (c.regulator = { lower: "5.5872066260609077619", upper: "5.6" }), /outside/],
  ["a regulator of width 0", CUBIC, (c) => (c.regulator.upper = c.regulator.lower), /outside/],
  ["a regulator other than 1", IMAGINARY, (c) => (c.regulator = { lower: "1.01", upper: "2" }), /outside/],
  [
    "a w that is too small",
    CYCLOTOMIC,
    (c) => Object.assign(c, { rootsOfUnity: 2, torsionGenerator: "-1" }),
    /has 12 roots/,
  ],
  ["a w that is too large", CUBIC, (c) => (c.rootsOfUnity = 6), /has 2 roots/],
  [
    "a root of unity of lower order",
    CYCLOTOMIC,
    (c) => (c.torsionGenerator = "x^2"),
    /not a root of unity of order 12/,
  ],
  ["no GRH", CUBIC, (c) => (c.assumes = []), /rests on GRH/],
  ["no BPSW", BIG_PRIME, (c) => (c.assumes = ["GRH"]), /rests on BPSW/],
  ["an extra claim", CUBIC, (c) => (c.narrowClassGroup = ["4"]), /unknown key "narrowClassGroup"/],
  ["another version", CUBIC, (c) => (c.version = 2), /version is not 1/],
  ["another generator", CUBIC, (c) => (c.generators = [["1", "1"]]), /does not lead to generators\[0\]/],
  [
    "a principal generator",
    CUBIC,
    (c) => {
      c.generators = [["1", "1"]];
      c.proof.chains = [[]];
    },
    /do not generate/,
  ],
  [
    "generators in the wrong order",
    IMAGINARY,
    (c) => c.generators.reverse() && c.proof.chains.reverse(),
    /generators\[1\] does not have order 3/,
  ],
  ["a non-maximal order", NON_MONOGENIC, (c) => (c.proof.basis = ["1", "x", "x^2"]), /maximal order: it has index 2/],
  [
    "a non-maximal order with its own discriminant",
    NON_MONOGENIC,
    (c) => {
      Object.assign(c.proof, { basis: ["1", "x", "x^2"], discriminantPrimes: ["2", "503"] });
      c.discriminant = "-2012";
    },
    /maximal order: it has index 2/,
  ],
  ["a basis of non-integers", CUBIC, (c) => (c.proof.basis[1] = "x/3"), /basis\[1\]: .* not an algebraic integer/],
  ["a composite hint", CUBIC, (c) => (c.proof.discriminantPrimes = ["33", "3"]), /33 was given as a prime/],
  ["a dropped hint", CUBIC, (c) => c.proof.discriminantPrimes.pop(), /leaves the factor 121/],
  ["a changed element", REAL, (c) => c.proof.elements[20][0][0]++, /elements\[20\]/],
  ["a zero element", CUBIC, (c) => (c.proof.elements[0][0] = [0, 0, 0]), /is zero/],
  ["a greater exponent", REAL, ({ proof: { elements: e } }) => e[20][1].push(e[20][1].at(-1)), /as often as/],
  ["a lesser exponent", REAL, (c) => c.proof.elements[20][1].pop(), /elements\[20\]: .* norm/],
  ["a composite p", CUBIC, (c) => c.proof.primes.push([35, 16]), /35 is not a prime/],
  ["a false root", CUBIC, (c) => c.proof.primes.push([29, 1]), /not a root/],
  ["a prime ideal under two names", CUBIC, (c) => c.proof.primes.push([2, [1, 1, 0]]), /listed twice/],
  ["a dropped prime", REAL, dropLastPrime, /a prime ideal is missing/],
  ["a dropped descent", REAL, (c) => c.proof.descents.shift(), /descents\[0\]/],
  ["a bound that is too low", REAL, (c) => (c.proof.bound = 20), /does not prove/],
  ["a criterion that needs more", REAL, (c) => (c.proof.criterion = "bach"), /does not prove/],
  ["too few relations", CUBIC, (c) => c.proof.relations.splice(3), /full rank/],
  ["a relation outside the base", REAL, ({ proof: p }) => p.relations.push([[p.descents[0], 1]]), /outside the base/],
  ["a lattice of index 2", ["x^2 + 3299", { factorBase: { size: 10 } }], halveLattice, /incomplete/],
  ["a changed exponent in a unit", REAL, (c) => c.proof.units[0][3][1]++, /units\[0\] is not a unit/],
  ["a trivial unit", CUBIC, (c) => (c.proof.units = [[]]), /not independent/],
  ["a squared unit", REAL, (c) => (c.proof.units[0] = scaled(c.proof.units[0], 2n)), /incomplete/],
  [
    "a squared unit with its own regulator",
    CUBIC,
    (c) => {
      c.proof.units[0] = scaled(c.proof.units[0], 2n);
      c.regulator = { lower: doubled("5.5"), upper: doubled("5.6") };
    },
    /incomplete/,
  ],
  [
    "units that are far from reduced",
    ["x^3 - 3*x - 1"],
    ({ proof }) => {
      proof.units[0].push(...scaled(proof.units[1], 10n ** 900n));
      proof.units[1].push(...scaled(proof.units[0], 10n ** 900n));
    },
    /far from reduced/,
  ],
  ["a huge exponent", REAL, (c) => (c.proof.units[0][0][1] = "9".repeat(100_000)), /limit of 2000 digits/],
  ["a huge power in a relation", CUBIC, (c) => (c.proof.relations[0][0][1] = 2 ** 31), /from -65536 to 65536/],
  ["a huge bound", CUBIC, (c) => (c.proof.bound = 1e15), /from 1 to 10000000/],
  ["a large bound", CUBIC, (c) => (c.proof.bound = 1e7), /a prime ideal is missing/],
  ["a huge degree", CUBIC, (c) => (c.polynomial = "x^100000 - 11"), /limit/],
  ["a huge regulator", CUBIC, (c) => (c.regulator.upper = "9".repeat(1e6)), /at most 12000 digits/],
  ["a chain that grows", CUBIC, (c) => (c.proof.chains[0] = Array(1000).fill(c.proof.chains[0][0])), /grown past/],
];

test.each(MUTATIONS)("%s is rejected", async (_, field, mutate, reason) => {
  const document = await valid(...field);
  mutate(document);
  expect(await verifyCertificate(JSON.stringify(document))).toEqual({
    valid: false,
    reason: expect.stringMatching(reason),
  });
});

test.each([
  [""],
  ["{"],
  ["null"],
  ["[]"],
  ["7"],
  ["[".repeat(200_000)],
  [undefined],
  [{ format: "buchmann certificate" }],
])("what is no certificate is rejected (%#)", async (source) =>
  expect(await verifyCertificate(source)).toEqual({ valid: false, reason: expect.any(String) }),
);

describe("no random mutation is accepted with a false claim, or crashes", () => {
  const ODD_VALUES = [
    null,
    true,
    0,
    -1,
    0.5,
    2 ** 53,
    1e308,
    "",
    "0",
    "-1",
    "x",
    "1/0",
    "1e9",
    [],
    [[]],
    {},
    "9".repeat(1999),
  ];
  const CLAIMS = ["polynomial", "degree", "signature", "discriminant", "classNumber", "classGroup", "rootsOfUnity"];
  const ROUNDS = Number(process.env.MUTATIONS ?? 150);

  /** Walks down from the root, so that the few claims are hit as often as the many elements. */
  function mutate(parent, random) {
    const keys = Object.keys(parent);
    const key = parent.proof && random.below(2) ? "proof" : keys[random.below(keys.length)];
    const value = parent[key];
    const choice = random.below(10);
    if (typeof value === "object" && Object.keys(value).length > 0 && choice > 0) return mutate(value, random);
    const kind = random.below(8);
    if (kind === 0) return Array.isArray(parent) ? parent.splice(Number(key), 1) : delete parent[key];
    if (kind === 1 && Array.isArray(parent)) return parent.push(value);
    const step = random.below(2) ? 1 : -1;
    if (kind > 3 && typeof value === "number") parent[key] = kind === 4 ? 2 * value : value + step;
    else if (kind > 3 && typeof value === "string") {
      const at = random.below(value.length);
      parent[key] = value.slice(0, at) + random.below(10) + value.slice(at + 1);
    } else parent[key] = ODD_VALUES[random.below(ODD_VALUES.length)];
  }

  const compare = (a, b) => {
    const [x, y] = [a, b]
      .map((text) => text.split("."))
      .map(([whole, part = ""]) => BigInt(whole + part.padEnd(80, "0")));
    return Math.sign(Number(x - y));
  };

  const FIELDS = [CUBIC, REAL, IMAGINARY, CYCLOTOMIC, ["x"], ["2*x^4 - 31*x^2 + x + 7"]];
  test.each(FIELDS.map((field) => [field[0], field]))("%s", { timeout: 600_000 }, async (polynomial, field) => {
    const original = await valid(...field);
    const { regulator } = await classGroup(await numberField(polynomial), { digits: 50 });
    let rejected = 0;
    for (let seed = 0; seed < ROUNDS; seed++) {
      const document = await valid(...field);
      mutate(document, new Random(seed, polynomial.length));
      const verdict = await verifyCertificate(JSON.stringify(document), { timeout: 20 });
      if (!verdict.valid) {
        rejected++;
        continue;
      }
      // Every polynomial of degree one gives the rationals, and a space may turn into a leading zero.
      const stated = { ...document, polynomial: original.degree === 1 ? original.polynomial : verdict.polynomial };
      for (const key of CLAIMS) expect(`${stated[key]}`, `seed ${seed}`).toBe(`${original[key]}`);
      expect(document.assumes).toEqual(expect.arrayContaining(original.assumes));
      expect(compare(document.regulator.lower, regulator.lower), `seed ${seed}`).toBeLessThanOrEqual(0);
      expect(compare(document.regulator.upper, regulator.upper), `seed ${seed}`).toBeGreaterThanOrEqual(0);
    }
    expect(rejected).toBeGreaterThan(0.75 * ROUNDS);
  });
});
