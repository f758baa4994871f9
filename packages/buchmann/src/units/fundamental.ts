import { abs } from "@buchmann/arith";
import {
  doubleEmbeddings,
  Factorizer,
  type Field,
  type Integral,
  logarithms,
  norm,
  type Product,
} from "@buchmann/field";
import { proposeUnits } from "@buchmann/relations";
import { LimitError } from "@buchmann/runtime";
import { expandUnit } from "./expand.ts";
import { fixTorsion, referencePlace } from "./normalize.ts";

export interface Unit {
  readonly product: Product;
  /** log|u|ᵥ at every place, within 2⁻⁴⁰ or a double's rounding. At a complex place |u|ᵥ is the squared modulus. */
  readonly logs: readonly number[];
}

/** The greatest spread of log|σ(u)| at which a unit is looked for as a short vector. */
const SHORT_SPREAD = 48;
/** In rank 1, where expanding is cheap, units are expanded up to this many digits. */
const RANK_ONE_DIGITS = 60;
const MOST_DIGITS = 10_000;

const logModuli = (K: Field, { logs }: Unit): number[] => logs.map((log, v) => (v < K.signature[0] ? log : log / 2));
const isExpanded = ({ product }: Unit): boolean => product.length === 1 && product[0][1] === 1n;

/** Whether a nonzero algebraic integer is a unit. */
function isUnit(K: Field, element: Integral): boolean {
  const factorizer = new Factorizer(K, doubleEmbeddings(K).high);
  return factorizer.confirms(element.map(Number), { columns: [], exponents: [] }) || abs(norm(K, element)) === 1n;
}

/**
 * Whether `element` is the unit times a root of unity. Their quotient is a unit whose conjugates are all within 10⁻⁹ of
 * the unit circle, and any other has one of modulus at least 2^(1/4n) (Dimitrov, 2019).
 */
function isAssociate(K: Field, element: Integral, { logs }: Unit): boolean {
  if (!isUnit(K, element)) return false;
  const [own] = logarithms(K, [element], 64);
  return own.every((log, v) => Math.abs(Number(log) / 2 ** 64 - logs[v]) < 1e-9 / K.degree);
}

/** A unit as one element. */
export function expand(K: Field, unit: Unit): Integral {
  if (isExpanded(unit)) return unit.product[0][0];
  const greatestLog = Math.max(...logModuli(K, unit));
  const digits = Math.ceil(greatestLog / Math.LN10);
  if (digits > MOST_DIGITS)
    throw new LimitError(`a unit has ${digits} digits, past the limit of ${MOST_DIGITS} for expanding`);
  return expandUnit(K, unit.product, greatestLog);
}

/** Fundamental units in the form that users get: small ones expanded, and in rank 1 the same for every seed. */
export function presentUnits(K: Field, basis: readonly Unit[]): Unit[] {
  const oriented = basis.map((unit): Unit => {
    if (unit.logs[referencePlace(K)] >= 0) return unit;
    return { product: unit.product.map(([base, exponent]) => [base, -exponent]), logs: unit.logs.map((log) => -log) };
  });
  const short = oriented.filter(
    (unit) => Math.max(...logModuli(K, unit)) - Math.min(...logModuli(K, unit)) < SHORT_SPREAD,
  );
  const proposals = proposeUnits(
    K,
    short.map((unit) => logModuli(K, unit)),
  );
  return oriented.map((unit) => {
    const isCheap = basis.length === 1 && Math.max(...logModuli(K, unit)) < RANK_ONE_DIGITS * Math.LN10;
    let element = proposals[short.indexOf(unit)];
    if (element === undefined || !isAssociate(K, element, unit)) element = isCheap ? expand(K, unit) : undefined;
    const product: Product = element === undefined ? unit.product : [[element, 1n]];
    return { ...unit, product: basis.length === 1 || K.signature[0] > 0 ? fixTorsion(K, product) : product };
  });
}
