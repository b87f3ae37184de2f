export type { RawDetails } from "./header.js";
export { raw, rawWith } from "./read.js";
