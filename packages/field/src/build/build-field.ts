import { centre, polynomialDiscriminant, primitivePart, properFactor, scalarMatrix } from "@buchmann/arith";
import { type Control, ensure, InputError } from "@buchmann/runtime";
import { rootsOf } from "../embeddings/index.ts";
import { maximalOrder } from "../order/maximal.ts";
import { indexOf } from "../order/order.ts";
import { formatPolynomial, type ParsedPolynomial, parsePolynomial } from "../text/index.ts";
import { torsion } from "../torsion/torsion.ts";
import type { Field } from "../types.ts";
import { monicModel, onPowers } from "./monic.ts";
import { reducedBasis } from "./reduced-basis.ts";
import { multiplicationTable } from "./table.ts";

const LONGEST_QUOTE = 200;

/** The primitive form of an irreducible polynomial, with its discriminant. Any other polynomial is refused. */
function irreducibleForm(parsed: ParsedPolynomial): [readonly bigint[], bigint] {
  if (parsed.coefficients.length < 2) throw new InputError("the polynomial is constant, so it defines no number field");
  const f = primitivePart(parsed.coefficients);
  const { discriminant, repeated } = polynomialDiscriminant(f);
  const factor = discriminant === 0n ? repeated : properFactor(f, discriminant);
  if (factor === undefined) return [f, discriminant];
  const text = formatPolynomial({ coefficients: factor, denominator: 1n, variable: parsed.variable });
  const quote = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  throw new InputError(`the polynomial is reducible: it has the factor ${quote}`);
}

/** The field of an irreducible polynomial over ℚ. `knownPrimes` help to factor its discriminant. */
export async function buildField(text: string, control: Control, knownPrimes: readonly bigint[] = []): Promise<Field> {
  const parsed = await control.step(() => parsePolynomial(text));
  const [f, formDiscriminant] = control.run(() => irreducibleForm(parsed));
  const degree = f.length - 1;
  const { centred, shift } = control.run(() => centre(f));
  const { order, discriminant, ramified } = await maximalOrder(centred, formDiscriminant, control, knownPrimes);
  const { monic, scale } = control.run(() => monicModel(f));
  const real = await control.step(() => rootsOf(monic).points.filter((z) => z.im === 0n).length);
  const signature = [real, (degree - real) / 2] as const;
  ensure(discriminant < 0n === (signature[1] % 2 === 1), "the discriminant has the sign that the signature gives");
  const triangular = control.run(() => onPowers(order, centred, shift, scale));
  const { basis, powers } = await control.step(() => reducedBasis(monic, real, triangular));
  ensure(powers[0][0] === 1n && basis[0][0] === triangular.denominator, "the integral basis starts with 1");
  const reduced = { monic, signature, basis, basisDenominator: triangular.denominator, powers };
  const K: Field = {
    polynomial: formatPolynomial(parsed),
    variable: parsed.variable,
    degree,
    discriminant,
    badPrimes: ramified,
    assumes: ramified.some((p) => p >> 64n > 0n) ? ["BPSW"] : [],
    scale,
    index: indexOf(triangular),
    ...reduced,
    table: await control.step(() => multiplicationTable(reduced)),
    rootsOfUnity: 2,
    torsionGenerator: scalarMatrix(degree, -1n)[0],
  };
  return real > 0 ? K : { ...K, ...(await control.step(() => torsion(K))) };
}
