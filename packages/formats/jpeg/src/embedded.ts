import { ByteReader } from "@gil-ts/codec";
import type { InputDevice, ReadContext, Reader } from "@gil-ts/core";
import { readHeader, readTables } from "./header.js";
import { readerOf } from "./reader.js";

/**
 * A Reader for JPEG data inside another file, whose own fields say what the components mean. They come as they are
 * stored, in a pixel format with as many channels. `tables` is a stream with those that the data leaves out.
 */
export async function openEmbeddedJpeg(
  device: InputDevice,
  tables: Uint8Array | undefined,
  context: ReadContext,
): Promise<Reader> {
  const input = new ByteReader(device);
  // The container has the say on size and metadata, and often pads its data.
  const inner = { ...context, atLeast: undefined, countMetadata: () => {}, omit: () => {} };
  const header = await readHeader(input, inner, tables && (await readTables(tables, inner)));
  return readerOf(input, { ...header, announcesTrailer: true }, { ycc: false, inverted: false }, inner);
}
