import type { Context, OutputDevice, Writer, WriterHeader } from "@gil-ts/core";
import { chunkBytes } from "../chunks.js";
import { preambleBytes } from "../preamble.js";
import { type Compression, RowEncoder } from "../row-encoder.js";

/** Writes one image that is not interlaced, as its rows arrive. */
export async function openStillWriter(
  device: OutputDevice,
  header: WriterHeader,
  settings: Compression,
  context: Context,
): Promise<Writer> {
  await device.write(await preambleBytes(header, context));
  const encoder = new RowEncoder((bytes) => device.write(chunkBytes("IDAT", bytes)), header, settings, context);
  return {
    writeRows: (rows) => encoder.write(rows),
    async finish() {
      await encoder.finish();
      await device.write(chunkBytes("IEND"));
    },
    close: () => encoder.close(),
  };
}
