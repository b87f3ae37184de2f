import { truthfulMetadata } from "@gil-ts/codec";
import { option } from "@gil-ts/core";
import { pixelFormats } from "./color-type.js";
import { compressionSettings } from "./compression.js";
import { fileFormat, formatTag } from "./format.js";
import { WRITTEN_METADATA } from "./full-preamble.js";
import { indexFormat } from "./palette.js";
import { isTextList } from "./text.js";
import { openPngWriter } from "./writer.js";

export type { PngText } from "./text.js";

function parseText(argument: string): unknown {
  const [, keyword, text] = /^([^=]*)=(.*)$/s.exec(argument) ?? [];
  return keyword === undefined ? argument : [{ keyword, text }];
}

/** Writes PNG. */
export const png = /* @__PURE__ */ formatTag({
  ...fileFormat,
  write: {
    pixelFormats,
    metadata: [...WRITTEN_METADATA, "frame"],
    correctMetadata: truthfulMetadata,
    sequence: "frames",
    settings: {
      ...compressionSettings(),
      interlace: option.boolean({ summary: "store the pixels in Adam7's seven passes", default: false }),
      // The range is what libpng accepts.
      gamma: option.number({ summary: "the gamma to state, such as 0.45455", min: 0.00016, max: 6250 }),
      text: option.custom(
        {
          expected:
            "a list of { keyword, text }, with keywords of 1 to 79 printable Latin-1 characters and no NUL in the text",
          accepts: isTextList,
          parse: parseText,
        },
        { summary: "text to store; on the command line, keyword=text" },
      ),
    },
    indexFormat,
    open: (device, header, settings, context) => openPngWriter(device, header, settings, context),
  },
});
