import { ByteReader } from "@gil-ts/codec";
import { gray8, type InputDevice, type ReadContext, type Reader, rgb8 } from "@gil-ts/core";
import { type JpegDetails, type JpegHeader, readHeader } from "../header.js";
import { type Components, decodeComponents } from "./decode.js";
import { upsampleRow, ycbcrToRgb } from "./pixels.js";
import { checkFrame } from "./refusals.js";

export async function openJpegJsReader(device: InputDevice, context: ReadContext): Promise<Reader<JpegDetails>> {
  const input = new ByteReader(device);
  return jpegJsReader(input, await readHeader(input, context), context);
}

/** A Reader for the image whose header has just been read. */
export function jpegJsReader(
  input: ByteReader,
  header: JpegHeader,
  context: ReadContext,
  ycc = header.details.colorModel === "ycbcr",
): Reader<JpegDetails> {
  checkFrame(header);
  const { frame, metadata, details, minimumFileBytes } = header;
  const pixelFormat = details.colorModel === "gray" ? gray8 : rgb8;
  let components: Components | undefined;
  let row = 0;
  return {
    info: { width: frame.width, height: frame.height, pixelFormat, metadata, details, minimumFileBytes },
    async readRows({ bytes, rowBytes, height }) {
      components ??= await decodeComponents(input, header, context);
      for (let y = 0; y < height && row + y < components.height; y++) {
        const into = bytes.subarray(y * rowBytes, (y + 1) * rowBytes);
        upsampleRow(frame, components, row + y, into);
        if (ycc) ycbcrToRgb(into);
      }
      row += height;
    },
    async skipRows(count) {
      row += count;
    },
    close() {
      components = undefined;
    },
  };
}
