import { type FileFormat, gray8, gray16, type OptionValues, option, rgb8, rgb16 } from "@gil-ts/core";
import { isRaw } from "./detect.js";

const EXTENSIONS =
  "dng 3fr arw cr2 cr3 crw dcr erf iiq k25 kdc mef mos mrw nef nrw orf pef raf raw rw2 rwl sr2 srf srw";

export const fileFormat: FileFormat = {
  name: "raw",
  extensions: /* @__PURE__ */ EXTENSIONS.split(" "),
  mimeType: "image/x-dcraw",
  detect: isRaw,
  // Most kinds are TIFF files, in which a TIFF reader would find only a thumbnail.
  detectOrder: "first",
};

export const pixelFormats = [rgb8, rgb16, gray8, gray16];

export const settings = {
  depth: /* @__PURE__ */ option.choice([8, 16], { summary: "bits per channel", default: 8 }),
  whiteBalance: /* @__PURE__ */ option.choice(["camera", "auto", "daylight"], {
    summary: "the camera's choice, the picture's average, or daylight",
    default: "camera",
  }),
  halfSize: /* @__PURE__ */ option.boolean({ summary: "make one pixel of each 2×2 of the sensor", default: false }),
  preview: /* @__PURE__ */ option.boolean({ summary: "read the embedded preview instead", default: false }),
};

export type Settings = OptionValues<typeof settings>;
