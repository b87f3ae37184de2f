import { defineFormat } from "@gil-ts/core";
import { tiff as reading } from "./read.js";
import { tiff as writing } from "./write.js";

export type { TiffDetails, TiffField } from "./read.js";

/** Reads and writes TIFF and BigTIFF. */
export const tiff = /* @__PURE__ */ defineFormat({ ...reading, write: writing.write });
