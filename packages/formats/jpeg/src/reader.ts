import { ByteReader, unsupported } from "@gil-ts/codec";
import { cmyk8, gray8, type InputDevice, type ReadContext, type Reader, rgb8 } from "@gil-ts/core";
import { scaledSize, sideFor } from "./decode/geometry.js";
import { ImageDecoder } from "./decode/image-decoder.js";
import { borrowKernels } from "./decode/memory.js";
import type { ColorHandling } from "./decode/pixel-rows.js";
import type { Frame } from "./frame.js";
import { type JpegDetails, type JpegHeader, readHeader, readTables } from "./header.js";

function checkFrame({ process, precision, height }: Frame): void {
  const refusal = (kind: string) =>
    unsupported(`${kind} is not supported. Convert the file with the program that made it.`);
  if (process === "lossless") throw refusal("Lossless JPEG");
  if (precision !== 8) throw refusal(`${precision}-bit JPEG`);
  if (height === 0) throw refusal("JPEG that gives its height after its pixels");
}

/** A Reader for the image whose header has just been read. */
export async function readerOf(
  input: ByteReader,
  header: JpegHeader,
  colors: ColorHandling,
  context: ReadContext,
): Promise<Reader<JpegDetails>> {
  const { frame, metadata, details, minimumFileBytes } = header;
  checkFrame(frame);
  const probe = borrowKernels({});
  if (!probe && frame.arithmetic)
    throw unsupported(
      "Reading JPEG with arithmetic coding needs WebAssembly SIMD, which is not available here. Convert the file with jpegtran.",
    );
  if (!probe) return (await import("./jpeg-js/reader.js")).jpegJsReader(input, header, context, colors.ycc);
  probe.giveBack();

  const pixelFormat = frame.components.length === 1 ? gray8 : frame.components.length === 3 ? rgb8 : cmyk8;
  const full = { width: frame.width, height: frame.height, pixelFormat, metadata };
  const side = sideFor(frame, context.atLeast?.(metadata.orientation, full));
  let decoder: ImageDecoder | undefined;
  let row = 0;
  return {
    info: {
      ...scaledSize(frame, side),
      pixelFormat,
      metadata,
      details,
      minimumFileBytes,
      ...(side < 8 && { reduced: { by: 8 / side, from: { width: frame.width, height: frame.height } } }),
    },
    async readRows(into) {
      decoder ??= await ImageDecoder.open(input, header, side, colors, context);
      await decoder.readRows(row, into);
      row += into.height;
    },
    async skipRows(count) {
      row += count;
    },
    close: () => decoder?.close(),
  };
}

export async function openJpegReader(
  device: InputDevice,
  tables: Uint8Array | undefined,
  context: ReadContext,
): Promise<Reader<JpegDetails>> {
  const input = new ByteReader(device);
  const header = await readHeader(input, context, tables && (await readTables(tables, context)));
  const { colorModel } = header.details;
  // Photoshop inverts the inks, and every program has followed it, with or without Adobe's marker.
  return readerOf(input, header, { ycc: colorModel === "ycbcr" || colorModel === "ycck", inverted: true }, context);
}
