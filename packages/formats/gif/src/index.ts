import { defineFormat } from "@gil-ts/core";
import { gif as reading } from "./read.js";
import { gif as writing } from "./write.js";

export type { GifDetails } from "./read.js";

/** Reads and writes GIF. */
export const gif = /* @__PURE__ */ defineFormat({ ...reading, write: writing.write });
