import { formatTag } from "./format.js";
import { png as reading } from "./read.js";
import { png as writing } from "./write.js";

export type { PngDetails } from "./header.js";
export type { PngText } from "./text.js";

/** Reads and writes PNG. */
export const png = /* @__PURE__ */ formatTag({ ...reading, write: writing.write });
