import { ByteReader, readToEnd } from "@gil-ts/codec";
import { type Decoder, defineFormat, type FormatTag, GilError } from "@gil-ts/core";
import { fileFormat, pixelFormats, settings } from "./format.js";
import { openPreviewReader } from "./preview.js";
import { openDevelopingReader } from "./reader.js";

function defineRaw(jpeg?: Decoder) {
  return defineFormat({
    ...fileFormat,
    read: {
      pixelFormats,
      settings,
      async open(device, values, context) {
        // The binding opens only a file that is all in memory.
        const file = await readToEnd(new ByteReader(device), context);
        return values.preview ? openPreviewReader(file, jpeg, context) : openDevelopingReader(file, values, context);
      },
    },
  });
}

/** Reads camera RAW files. */
export const raw = /* @__PURE__ */ defineRaw();

/** `raw`, with a tag to decode JPEG previews for the `preview` setting. */
export function rawWith(jpeg: FormatTag): typeof raw {
  if (jpeg?.name === "jpeg" && jpeg.read) return defineRaw(jpeg.read);
  throw new GilError("INVALID_ARGUMENT", "rawWith takes a jpeg tag that can read.");
}
