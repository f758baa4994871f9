export { type Cofactor, smoothCofactor } from "./smooth-cofactor.ts";
