import { ByteWriter, swapBytes } from "@gil-ts/codec";
import type { Context, OutputDevice, Writer, WriterHeader } from "@gil-ts/core";
import { encodeHeader } from "./header.js";

/** utif compresses nothing, so every offset is known at the start and the rows can stream. */
export async function openUtifWriter(device: OutputDevice, header: WriterHeader, context: Context): Promise<Writer> {
  const { bitsPerPixel, channelList } = header.pixelFormat;
  const sampleBytes = bitsPerPixel / channelList.length / 8;
  const output = new ByteWriter(device);
  await output.write(encodeHeader(header, context));
  return {
    writeRows({ bytes }) {
      if (sampleBytes <= 1) return output.write(bytes);
      const swapped = new Uint8Array(bytes);
      swapBytes(swapped, sampleBytes);
      return output.write(swapped);
    },
    finish: () => output.flush(),
  };
}
