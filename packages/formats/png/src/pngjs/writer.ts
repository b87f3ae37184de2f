import { concatBytes, wholeImageWriter } from "@gil-ts/codec";
import { type Context, imageBytes, type OutputDevice, type Writer, type WriterHeader } from "@gil-ts/core";
import { PNG } from "pngjs";
import { bitDepthOf, COLOR_TYPES, colorTypeOf } from "../color-type.js";
import { fullPreambleBytes } from "../full-preamble.js";

/** The signature and IHDR. */
const HEADER_BYTES = 33;
const NO_FILTER = 0;
const BEST_FILTER = -1;
/** pngjs would choose run-length coding, under which the level makes no difference. */
const DEFAULT_STRATEGY = 0;
/** Filtered, deflated, in a chunk and in a file, if the pixels do not compress. */
const IMAGE_COPIES = 4;

export async function openPngjsWriter(
  device: OutputDevice,
  header: WriterHeader,
  { compressionLevel }: { readonly compressionLevel: number },
  context: Context,
): Promise<Writer> {
  const { width, height, pixelFormat, palette } = header;
  const bitDepth = bitDepthOf(pixelFormat);
  const direct = colorTypeOf(pixelFormat);
  const preamble = await fullPreambleBytes(header, {}, context);
  context.reserve(IMAGE_COPIES * (imageBytes(pixelFormat, width, height) + height));

  return wholeImageWriter(device, header, context, ({ bytes, rowBytes }) => {
    // pngjs writes neither indices nor narrow grays, but their rows filter and deflate just as rows of gray8 do.
    const file = PNG.sync.write(
      { width: bitDepth < 8 ? rowBytes : width, height, data: bytes },
      {
        colorType: COLOR_TYPES[direct].code,
        inputColorType: COLOR_TYPES[direct].code,
        inputHasAlpha: direct === "grayAlpha" || direct === "rgba",
        bitDepth: Math.max(bitDepth, 8),
        // Differences between indices, or between bytes of several pixels, predict nothing.
        filterType: palette || bitDepth < 8 || compressionLevel === 0 ? NO_FILTER : BEST_FILTER,
        deflateLevel: compressionLevel,
        deflateStrategy: DEFAULT_STRATEGY,
      },
    );
    return concatBytes([preamble, file.subarray(HEADER_BYTES)]);
  });
}
