import { concatBytes, dataViewOf, unsupported } from "@gil-ts/codec";
import type { Context, OutputDevice, Writer, WriterHeader } from "@gil-ts/core";
import { encode } from "jpeg-js";
import { metadataSegments } from "../metadata.js";
import { markerBytes, SOI } from "../segments.js";

const MAX_SIDE = 0xffff;
/** jpeg-js gathers its output in an array of numbers. */
const BYTES_PER_NUMBER = 8;

/** About what noise takes, which is more than any photograph does. */
const outputBytesPerPixel = (quality: number) => (quality <= 80 ? 1.5 : quality <= 90 ? 2 : quality <= 95 ? 3 : 5);

/**
 * Under any bundler jpeg-js ends with `Buffer.from(output)`, and it has no option to do otherwise. Where there is no
 * Buffer it is lent one. `work` is synchronous, so no other code sees that.
 */
function withBuffer<T>(work: () => T): T {
  if (Reflect.get(globalThis, "Buffer")) return work();
  const before = Object.getOwnPropertyDescriptor(globalThis, "Buffer");
  Object.defineProperty(globalThis, "Buffer", {
    value: { from: (bytes: number[]) => new Uint8Array(bytes) },
    configurable: true,
  });
  try {
    return work();
  } finally {
    if (before) Object.defineProperty(globalThis, "Buffer", before);
    else Reflect.deleteProperty(globalThis, "Buffer");
  }
}

export function openJpegJsWriter(
  device: OutputDevice,
  { width, height, metadata }: WriterHeader,
  { quality }: { readonly quality: number },
  context: Context,
): Writer {
  if (Math.max(width, height) > MAX_SIDE)
    throw unsupported(
      `JPEG holds at most ${MAX_SIDE} pixels a side, not ${width}×${height}. Resize the image, or write PNG or TIFF.`,
    );
  const start = concatBytes([markerBytes(SOI), ...metadataSegments(metadata, context)]);
  context.reserve(width * height * outputBytesPerPixel(quality) * BYTES_PER_NUMBER);
  // jpeg-js takes four bytes for a pixel, and ignores the last.
  const data = context.allocate(4 * width * height);
  let filled = 0;
  return {
    async writeRows({ bytes }) {
      let to = filled;
      for (let from = 0; from < bytes.length; from += 3, to += 4) {
        data[to] = bytes[from];
        data[to + 1] = bytes[from + 1];
        data[to + 2] = bytes[from + 2];
      }
      filled = to;
    },
    async finish() {
      const file: Uint8Array = withBuffer(() => encode({ width, height, data }, quality).data);
      // Its own SOI and JFIF segment give way to ours.
      const jfifEnd = 4 + dataViewOf(file).getUint16(4);
      await device.write(start);
      await device.write(file.subarray(jfifEnd));
    },
  };
}
