import { defineFormat } from "@gil-ts/core";
import { fileFormat, pixelFormats } from "./format.js";
import { openPnmReader } from "./reader.js";

export type { PnmDetails } from "./header.js";

/** Reads PBM, PGM, PPM and PAM. */
export const pnm = /* @__PURE__ */ defineFormat({
  ...fileFormat,
  read: { pixelFormats, open: (device, _settings, context) => openPnmReader(device, context) },
});
