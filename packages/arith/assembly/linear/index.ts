// Dense linear algebra in doubles. The module has no static data: the caller lays out all of its memory.
export { reduce, triangularize } from "./lll";
export { backSubstitute, echelon } from "./modular";
export { orthogonalize } from "./orthogonal";
