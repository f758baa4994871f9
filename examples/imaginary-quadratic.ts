// Index calculus on the binary quadratic forms of a negative fundamental discriminant. All of it is in this file but
// the decision when to stop, which is the oracle's.
// usage: tsx examples/imaginary-quadratic.ts [DISCRIMINANT]
import { haltingOracle, quadraticField } from "buchmann/residue";

/** ax² + bxy + cy², where c follows from the discriminant. */
type Form = readonly [a: bigint, b: bigint];

const D = BigInt(process.argv[2] ?? "-1000000000039");
if (D >= 0n) throw new Error("the discriminant must be negative");
const oracle = haltingOracle(quadraticField(D));

const mod = (a: bigint, m: bigint) => ((a % m) + m) % m;

/** [g, u, v] with g = ua + vb = ±gcd(a, b). */
function bezout(a: bigint, b: bigint): [bigint, bigint, bigint] {
  if (b === 0n) return [a, 1n, 0n];
  const [g, u, v] = bezout(b, a % b);
  return [g, v, u - (a / b) * v];
}

function reduce([a, b]: Form): Form {
  const centered = mod(b + a, 2n * a) - a;
  const c = (centered * centered - D) / (4n * a);
  return c < a ? reduce([c, -centered]) : [a, centered];
}

function compose([a1, b1]: Form, [a2, b2]: Form): Form {
  const [d, u, v] = bezout(a1, a2);
  const [g, s, t] = bezout(d, (b1 + b2) / 2n);
  return reduce([(a1 * a2) / (g * g), (s * (u * a1 * b2 + v * a2 * b1) + (t * (b1 * b2 + D)) / 2n) / g]);
}

/** A form (p, b) for each prime up to Bach's bound 6 log²|D| that has one. Under GRH they generate the class group. */
function primeForms(): Form[] {
  const forms: Form[] = [];
  for (let p = 2; p <= 6 * Math.log(-Number(D)) ** 2 + 1; p++) {
    let divisor = 2;
    while (divisor * divisor <= p && p % divisor !== 0) divisor++;
    if (divisor * divisor <= p) continue;
    const residue = Number(mod(D, BigInt(4 * p)));
    let b = 0;
    while (b <= p && (b * b) % (4 * p) !== residue) b++;
    if (b <= p) forms.push([BigInt(p), BigInt(b)]);
  }
  return forms;
}

/** The form's exponents on the base, if its first coefficient factors over it. */
function factor([a, b]: Form, base: readonly Form[]): bigint[] | undefined {
  let rest = a;
  const exponents = base.map(([p, root]) => {
    let exponent = 0n;
    for (; rest % p === 0n; rest /= p) exponent++;
    return (b - root) % (2n * p) === 0n ? exponent : -exponent;
  });
  return rest === 1n ? exponents : undefined;
}

let state = 1;

/** Multiplies by random forms of the base until the product factors, which gives the start's exponents on the base. */
function express(start: Form, base: readonly Form[]): bigint[] | undefined {
  const used = base.map(() => 0n);
  for (let form = start, steps = 0; steps < 20000; steps++) {
    state = (state * 48271) % 2147483647;
    const i = state % base.length;
    form = compose(form, base[i]);
    used[i]++;
    const exponents = steps < state % 23 ? undefined : factor(form, base);
    if (exponents) return exponents.map((exponent, j) => exponent - used[j]);
  }
  return undefined;
}

/** Adds a relation to a triangular basis, in which rows[i] starts at column i. */
function insert(rows: (bigint[] | undefined)[], relation: bigint[]): void {
  let rest = relation;
  for (let i = 0; i < rows.length; i++) {
    let pivot = rows[i] ?? rest.map(() => 0n);
    while (rest[i] !== 0n) {
      const quotient = pivot[i] / rest[i];
      [pivot, rest] = [rest, pivot.map((entry, j) => entry - quotient * rest[j])];
    }
    if (pivot[i] !== 0n) rows[i] = pivot[i] > 0n ? pivot : pivot.map((entry) => -entry);
  }
  // Without this the entries would grow with every relation.
  rows.forEach((lower, i) => {
    for (let k = 0; lower && k < i; k++) {
      const row = rows[k];
      if (row) rows[k] = row.map((entry, j) => entry - (row[i] / lower[i]) * lower[j]);
    }
  });
}

// The base must generate the group, which the oracle cannot check: a prime form is left out only once it is expressed.
const forms = primeForms();
const base = forms.slice(0, 24);
for (const form of forms.slice(base.length)) if (!express(form, base)) base.push(form);

const rows: (bigint[] | undefined)[] = base.map(() => undefined);
for (let count = 1, previous = 0n; ; count++) {
  const i = count % base.length;
  const exponents = express(base[i], base);
  if (exponents) insert(rows, exponents.with(i, exponents[i] - 1n));
  const classNumber = rows.reduce((product, row, j) => product * (row?.[j] ?? 0n), 1n);
  if (classNumber === previous) continue;
  previous = classNumber;
  const { halt, index, cutoff } = await oracle.check({ classNumber });
  const [lower, upper] = [index.lower, index.upper].map((end) => Number(end).toPrecision(3));
  console.log(
    `${count} relations: ${classNumber} is about ${lower} to ${upper} times h, by the primes below ${cutoff}`,
  );
  if (halt) {
    console.log(`h(${D}) = ${classNumber}, under GRH`);
    break;
  }
}
