import { Interval } from "./interval.ts";

export const PI = /* @__PURE__ */ Interval.near(Math.PI);
export const LOG2 = /* @__PURE__ */ Interval.near(Math.LN2);
export const LOG10 = /* @__PURE__ */ Interval.near(Math.LN10);
export const EULER = /* @__PURE__ */ Interval.near(0.5772156649015329);
export const CATALAN = /* @__PURE__ */ Interval.near(0.915965594177219);
