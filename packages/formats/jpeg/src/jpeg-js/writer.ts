import { concatBytes, dataViewOf } from "@gil-ts/codec";
import type { Context, OutputDevice, Writer, WriterHeader } from "@gil-ts/core";
import { encode } from "jpeg-js";
import { checkSize } from "../encode/settings.js";
import { metadataSegments } from "../metadata.js";
import { markerBytes, SOI } from "../segments.js";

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

/** Takes rgb8, or gray8, which it writes as RGB. */
export function openJpegJsWriter(
  device: OutputDevice,
  { width, height, pixelFormat, metadata }: WriterHeader,
  { quality }: { readonly quality: number },
  context: Context,
): Writer {
  checkSize({ width, height });
  const { length: colors } = pixelFormat.channelList;
  const [green, blue] = colors === 1 ? [0, 0] : [1, 2];
  const icc = colors === 1 ? undefined : metadata.icc;
  if (metadata.icc && !icc) context.warn("jpeg-js writes gray as RGB, so the gray ICC profile is left out.");
  const start = concatBytes([markerBytes(SOI), ...metadataSegments({ ...metadata, icc }, context)]);
  context.reserve(width * height * outputBytesPerPixel(quality) * BYTES_PER_NUMBER);
  // jpeg-js takes four bytes for a pixel, and ignores the last.
  const data = context.allocate(4 * width * height);
  let filled = 0;
  return {
    async writeRows({ bytes }) {
      let to = filled;
      for (let from = 0; from < bytes.length; from += colors, to += 4) {
        data[to] = bytes[from];
        data[to + 1] = bytes[from + green];
        data[to + 2] = bytes[from + blue];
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
