import { defineFormat } from "@gil-ts/core";
import { tga as reading } from "./read.js";
import { tga as writing } from "./write.js";

export type { TgaDetails, TgaExtension, TgaImageType, TgaOrigin } from "./read.js";

/** Reads and writes TGA. */
export const tga = /* @__PURE__ */ defineFormat({ ...reading, write: writing.write });
