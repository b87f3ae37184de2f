import { defineFormat } from "@gil-ts/core";
import { bmp as reading } from "./read.js";
import { bmp as writing } from "./write.js";

export type { BmpCompression, BmpDetails, BmpMasks } from "./read.js";

/** Reads and writes BMP. */
export const bmp = /* @__PURE__ */ defineFormat({ ...reading, write: writing.write });
