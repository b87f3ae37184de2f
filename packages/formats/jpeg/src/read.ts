import { cmyk8, defineFormat, gray8, option, rgb8 } from "@gil-ts/core";
import { fileFormat } from "./format.js";
import { openJpegReader } from "./reader.js";

export type { JpegDetails } from "./header.js";

/** Reads baseline, extended and progressive JPEG, with Huffman or arithmetic coding. */
export const jpeg = /* @__PURE__ */ defineFormat({
  ...fileFormat,
  read: {
    pixelFormats: [gray8, rgb8, cmyk8],
    settings: {
      tables: /* @__PURE__ */ option.custom(
        { expected: "bytes", accepts: (value) => value instanceof Uint8Array },
        { summary: "a JPEG stream with the tables that the file leaves out" },
      ),
    },
    open: (device, { tables }, context) => openJpegReader(device, tables, context),
  },
});
