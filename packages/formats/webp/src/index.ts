import { defineFormat } from "@gil-ts/core";
import { webp as reading } from "./read.js";
import { webp as writing } from "./write.js";

export type { WebpDetails } from "./header.js";

/** Reads and writes lossy and lossless WebP. */
export const webp = /* @__PURE__ */ defineFormat({ ...reading, write: writing.write });
