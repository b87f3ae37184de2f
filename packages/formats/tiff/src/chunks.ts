import { corrupt } from "@gil-ts/codec";
import { chunkBytes, isJpeg } from "./layout.js";
import type { Page } from "./page.js";

/** Where the strips or tiles of a page are: left to right, then top to bottom, then plane by plane. */
export interface ChunkTable {
  readonly offsets: Float64Array;
  readonly byteCounts: Float64Array;
}

export async function readChunkTable({ file, directory, layout }: Page): Promise<ChunkTable> {
  const count = layout.chunksAcross * layout.chunksDown * layout.planes;
  // Early tiled files use the fields of strips.
  const kind = directory.count("TileOffsets") > 0 ? "Tile" : "Strip";
  const offsets = await directory.integers(`${kind}Offsets`, count);
  if (offsets.length < count) throw corrupt(`The page needs ${count} strips or tiles, but lists ${offsets.length}.`);
  const byteCounts = await directory.integers(`${kind}ByteCounts`, count);
  if (byteCounts.length === count && (count > 1 || byteCounts[0] > 0)) return { offsets, byteCounts };

  // Some writers give no counts. They follow from the size if nothing is compressed, or from the end of the file.
  const raw = layout.compression === "none";
  if (!raw && (count > 1 || file.size === Infinity)) throw corrupt(`The ${kind}ByteCounts field is incomplete.`);
  file.context.warn(`The ${kind}ByteCounts field is incomplete, and was worked out.`);
  const length = raw ? chunkBytes(layout, layout.chunk.height) : Math.max(0, file.size - offsets[0]);
  return { offsets, byteCounts: offsets.map(() => length) };
}

function reverseBits(bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; at++) {
    let byte = bytes[at];
    byte = ((byte & 0xf0) >> 4) | ((byte & 0x0f) << 4);
    byte = ((byte & 0xcc) >> 2) | ((byte & 0x33) << 2);
    bytes[at] = ((byte & 0xaa) >> 1) | ((byte & 0x55) << 1);
  }
}

/** Lends `use` the stored bytes of a strip or tile, highest bit first. There are fewer if the file ends too soon. */
export async function withStoredBytes<T>(
  { file, layout }: Page,
  offset: number,
  byteCount: number,
  use: (stored: Uint8Array) => T,
): Promise<T> {
  const buffer = file.context.allocate(Math.max(0, Math.min(byteCount, file.size - offset)));
  try {
    const stored = await file.readUpTo(offset, buffer);
    if (layout.reversedBits && !isJpeg(layout)) reverseBits(stored);
    return use(stored);
  } finally {
    file.context.release(buffer.length);
  }
}
