export const EXAMPLES: readonly (readonly [label: string, polynomial: string])[] = [
  ["x³ − 11", "x^3 - 11"],
  ["ℚ(√−23)", "Q(sqrt(-23))"],
  ["ℚ(√79)", "x^2 - 79"],
  ["ℚ(ζ₂₃)", "Q(zeta_23)"],
  ["x⁹ − 589", "x^9 - 589"],
  ["A class group of rank 5", "x^2 + 771354319791502445"],
  ["One that takes longer", "x^8 - 280*x^7 + 192*x^6 - 153*x^5 + 216*x^4 + 44*x^3 - 243*x^2 - 10*x + 277"],
];
