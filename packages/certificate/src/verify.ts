import { logOfInteger, logOfRange, productOf } from "@buchmann/arith";
import { describeField } from "@buchmann/field";
import { Oracle } from "@buchmann/residue";
import { Control, type RunOptions } from "@buchmann/runtime";
import { openCertificate, readAssumptions, readInvariants } from "./document.ts";
import { type Certificate, LIMITS, type Verdict } from "./format.ts";
import { checkBasis } from "./links/basis.ts";
import { checkElements } from "./links/elements.ts";
import { checkDescents, checkGeneration } from "./links/generation.ts";
import { checkChains, checkGenerators } from "./links/generators.ts";
import { checkField, checkInvariants } from "./links/order.ts";
import { checkPrimes } from "./links/primes.ts";
import { checkRelations, spanRelations } from "./links/relations.ts";
import { checkRegulator, checkUnits, firstAccuracy, readRegulator, regulatorOf } from "./links/units.ts";
import { brief, isRefusal, readSmall, reject } from "./read.ts";

/** All that a valid certificate establishes. */
export type Established = Awaited<ReturnType<typeof establish>>;

/**
 * Checks every claim of a certificate, or throws an error for which `isRefusal` holds.
 *
 * The base generates, so the relations leave a group of order ĥ that maps onto the class group. The units have a
 * regulator R̂ that is a multiple of R. If ĥR̂ < 2hR, then that map is an isomorphism and the units are fundamental.
 */
export async function establish(source: unknown, control: Control) {
  const { claims, proof } = openCertificate(source);
  const claimedGroup = readInvariants(claims);
  const claimedRegulator = readRegulator(claims.regulator);
  const assumes = readAssumptions(claims.assumes);

  const K = await checkField(claims, proof.discriminantPrimes, control);
  const field = describeField(K);
  const readCoordinates = await control.step(() => checkBasis(K, proof.basis));
  await control.step(() => checkInvariants(K, claims));

  const primes = await control.step(() => checkPrimes(K, proof.primes, readCoordinates));
  const elements = await control.step(() => checkElements(K, proof.elements, primes, readCoordinates));
  const baseSize = readSmall(proof.baseSize, "baseSize", 0, Math.min(primes.length, LIMITS.baseSize));
  const descents = checkDescents(proof.descents, baseSize, elements);
  const relations = await control.step(() => checkRelations(proof.relations, baseSize, elements));
  const units = await control.step(() => checkUnits(K, proof.units, elements));
  const generation = await checkGeneration(field, proof, primes.slice(0, baseSize + descents.length), control);

  const lattice = await spanRelations(relations, baseSize, control);
  const { invariants, images } = await lattice.quotient();
  const rough = await control.step(() => regulatorOf(units, firstAccuracy(claimedRegulator)));
  const logProduct = logOfInteger(productOf(invariants)).plus(logOfRange(rough));
  const verdict = await new Oracle(field, undefined, control).decide(logProduct);
  if (!verdict.halt) {
    reject("the relations or the units are incomplete: their class number times their regulator is at least 2hR");
  }

  if (invariants.join() !== claimedGroup.join()) {
    reject(`the class group is [${invariants.map(brief).join(", ")}], not the claimed one`);
  }
  const regulator = await control.step(() => checkRegulator(units, rough, claimedRegulator));
  const stated = { generators: claims.generators, chains: proof.chains };
  const base = primes.slice(0, baseSize);
  const words = await control.step(() => checkChains(K, stated, invariants.length, base, readCoordinates));
  const group = { invariants, images: invariants.length === 0 ? base.map(() => []) : control.run(images) };
  await control.step(() => checkGenerators(group, words));
  for (const needed of [...verdict.assumes, ...generation.assumes, ...K.assumes]) {
    if (!assumes.includes(needed)) reject(`the proof rests on ${needed}, which assumes does not name`);
  }

  // Every value of the document has been read by now.
  const certificate = claims as Certificate;
  const links = { primes, baseSize, descents, relations, units, generation, lattice, verdict };
  return { certificate, K, group, words, regulator, ...links };
}

/** The verdict on JSON text or a parsed object. Only a timeout or an abort makes the promise reject. */
export async function verifyCertificate(source: unknown, options: RunOptions = {}): Promise<Verdict> {
  const control = new Control(options);
  try {
    const { K, group, certificate } = await establish(source, control);
    const { regulator, assumes } = certificate;
    return { valid: true, polynomial: K.polynomial, classGroup: group.invariants.map(String), regulator, assumes };
  } catch (error) {
    if (!isRefusal(error) || control.signal?.aborted) throw error;
    return { valid: false, reason: error.message };
  }
}
