export type { RawDetails } from "./header.js";
export { extractPreview } from "./preview.js";
export { raw, rawWith } from "./read.js";
