/** The names of α to ω, in Unicode's order. */
const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega";

/** What is printed for the names that gp keeps for its own functions and constants. */
const STAND_INS: Readonly<Record<string, string>> = {
  I: "i",
  O: "o",
  gamma: "g",
  zeta: "z",
  eta: "e",
  theta: "t",
  sigma: "s",
  psi: "p",
  omega: "w",
};

/** "alpha" for "α", and so on. */
export function spellGreek(letter: string): string | undefined {
  return GREEK.split(" ")[letter.toLowerCase().charCodeAt(0) - 0x3b1];
}

/** A letter, or the name of a Greek one, with or without an index. */
export function isUsualVariable(name: string): boolean {
  const stem = name.replace(/_?\d{1,9}$/, "");
  return stem.length === 1 || GREEK.split(" ").includes(stem);
}

/** The name under which a variable is printed: itself, unless gp might take it for something else. */
export function printedName(name: string): string {
  if (Object.hasOwn(STAND_INS, name)) return STAND_INS[name];
  return isUsualVariable(name) ? name : "x";
}
