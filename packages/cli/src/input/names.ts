const NAMES = [
  /^(polynomial|polynomials|poly|pol|polys)$/,
  /^(defining|minimal|min|def)(polynomial|poly|pol)s?$/,
  /^(coeffs|coefficients)$/,
  /^(input|field|fields|numberfield|equation|f|fx|polynome?|polinomio)$/,
];

const normalise = (name: string) => name.toLowerCase().replace(/[\s_\-.:()#"']/g, "");

/** The position of the column or key that holds the polynomials, by the user's choice or by its name; -1 if none. */
export function findColumn(names: readonly string[], chosen: string | undefined): number {
  const normal = names.map((name) => normalise(name.normalize("NFD").replace(/[\u0300-\u036f]/g, "")));
  if (chosen !== undefined) return names.map(normalise).indexOf(normalise(chosen));
  return NAMES.map((pattern) => normal.findIndex((name) => pattern.test(name))).find((i) => i >= 0) ?? -1;
}
