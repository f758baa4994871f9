// Looks for elements of smooth norm among the short vectors of ideals. It only proposes: the caller checks exactly.
export { beginEnumeration, candidates, nextSmooth } from "./enumerate";
export { intersect, restoreIdeal, reweigh, saveIdeal, shortest, startIdeal } from "./ideal";
export { setIdealNorm } from "./norm";
export { factorCount, preparePrimes, setEarlyAbort, setSmoothness } from "./smooth";
export { configure, factors, found, integralHigh, integralLow, primes, residues, weights } from "./state";
