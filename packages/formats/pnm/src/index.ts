import { defineFormat } from "@gil-ts/core";
import { pnm as reading } from "./read.js";
import { pnm as writing } from "./write.js";

export type { PnmDetails } from "./header.js";

/** Reads and writes PBM, PGM, PPM and PAM. */
export const pnm = /* @__PURE__ */ defineFormat({ ...reading, write: writing.write });
