import { bgr565, defineFormat, gray1, gray4, gray8, option, rgb8, rgba8 } from "@gil-ts/core";
import { fileFormat } from "./format.js";
import { bgr555, bgra4444, bgra5551 } from "./pixel-formats.js";
import { indexFormat, openBmpWriter } from "./writer.js";

/** Writes uncompressed Windows BMP. */
export const bmp = /* @__PURE__ */ defineFormat({
  ...fileFormat,
  write: {
    pixelFormats: [rgb8, rgba8, gray1, gray4, gray8, bgr565, bgr555, bgra5551, bgra4444],
    settings: {
      topDown: /* @__PURE__ */ option.boolean({
        summary: "store the top row first, which needs no seeking but which some programs cannot read",
        default: false,
      }),
    },
    metadata: ["density", "icc"],
    indexFormat,
    open: (device, header, settings, context) => openBmpWriter(device, header, settings, context),
  },
});
