import { defineFormat, gray1, option } from "@gil-ts/core";
import { fileFormat, pixelFormats, TUPLE_TYPES } from "./format.js";
import { openPnmWriter } from "./writer.js";

/** Writes PBM for gray1, PGM for other grays, PPM for RGB, and PAM for the rest. */
export const pnm = /* @__PURE__ */ defineFormat({
  ...fileFormat,
  write: {
    pixelFormats,
    settings: {
      pam: option.boolean({ summary: "write PAM even where PBM, PGM or PPM would do", default: false }),
      ascii: option.boolean({ summary: "write samples as decimal text", default: false }),
    },
    metadata: ["text"],
    byExtension: {
      pbm: { pixelFormats: [gray1] },
      pgm: { pixelFormats: TUPLE_TYPES.GRAYSCALE },
      ppm: { pixelFormats: TUPLE_TYPES.RGB },
      pam: { settings: { pam: true } },
    },
    open: (device, header, settings, context) => openPnmWriter(device, header, settings, context),
  },
});
