import { pixelFormats } from "../color-type.js";
import { compressionSettings } from "../compression.js";
import { fileFormat, formatTag } from "../format.js";
import { indexFormat } from "../palette.js";
import { openStillReader } from "./reader.js";
import { openStillWriter } from "./writer.js";

export type { PngDetails } from "../header.js";

/** Reads and writes still PNG pictures in a smaller bundle, without animation, colour chunks, text, XMP or IPTC. */
export const png = /* @__PURE__ */ formatTag({
  ...fileFormat,
  read: { pixelFormats, open: (device, _settings, context) => openStillReader(device, context) },
  write: {
    pixelFormats,
    // The rest of EXIF may hold a thumbnail of the original, and the code that removes it is too large for this tag.
    metadata: ["icc", "density", "resolution", "orientation"],
    settings: compressionSettings(),
    indexFormat,
    open: (device, header, settings, context) => openStillWriter(device, header, settings, context),
  },
});
