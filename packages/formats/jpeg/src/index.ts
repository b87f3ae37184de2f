import { defineFormat } from "@gil-ts/core";
import { jpeg as reading } from "./read.js";
import { jpeg as writing } from "./write.js";

export type { JpegDetails } from "./header.js";

/** Reads and writes JPEG. */
export const jpeg = /* @__PURE__ */ defineFormat({ ...reading, write: writing.write });
