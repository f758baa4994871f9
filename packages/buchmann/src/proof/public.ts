export { type Certificate, type Verdict, verifyCertificate } from "@buchmann/certificate";
export { certificate } from "./certificate.ts";
