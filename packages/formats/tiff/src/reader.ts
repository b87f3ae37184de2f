import { corrupt, truncated, unsupported } from "@gil-ts/codec";
import { type Band, createBand, imageBytes, type Reader } from "@gil-ts/core";
import { readChunkTable, withStoredBytes } from "./chunks.js";
import { isDamage } from "./directory.js";
import { chunkBytes, chunkRowBytes, hasChromaBlocks, minimumFileBytes, type TiffDetails } from "./layout.js";
import type { Page } from "./page.js";
import { checkPredictor, restoreSamples } from "./predictor.js";
import { invertGray, placeChunk } from "./samples.js";
import { expandChromaBlocks, ycbcrConverter } from "./ycbcr.js";

export interface Extent {
  readonly offset: number;
  readonly byteCount: number;
}

export interface Decompressor {
  /** Decodes the first `rows` rows of a strip or tile over the zeros of `into`. Throws if it cannot fill them. */
  decompress(stored: Uint8Array, into: Uint8Array, rows: number): void;
  /** For a scheme whose offsets and byte counts cannot be trusted: what to fetch instead. */
  locate?(listed: Extent): Extent;
}

export const endsEarly = () => corrupt("A strip or tile ends before its last row.");

/** A function that decodes one strip, or one row of tiles, into a band that it reuses. */
async function chunkRowDecoder(page: Page, decompressor: Decompressor): Promise<(chunkRow: number) => Promise<Band>> {
  const { file, layout, colors } = page;
  const { context } = file;
  const { width, height, chunk, chunksAcross, chunksDown } = layout;
  const blocked = hasChromaBlocks(layout);
  if (blocked && layout.planar) throw unsupported("Subsampled chroma in separate planes is not supported.");
  checkPredictor(layout);

  const mostRows = Math.min(chunk.height, height);
  const decoded = context.allocate(chunkBytes(layout, mostRows));
  const expanded = blocked ? context.allocate(mostRows * chunkRowBytes(layout)) : decoded;
  context.reserve(imageBytes(colors.pixelFormat, width, mostRows));
  const { offsets, byteCounts } = await readChunkTable(page);
  const band = createBand(colors.pixelFormat, width, mostRows);
  const toRgb = layout.photometric === "ycbcr" ? await ycbcrConverter(page) : undefined;
  const planes = layout.planar ? colors.sources : [0];

  async function decodeChunk(index: number, rows: number): Promise<void> {
    const into = decoded.subarray(0, chunkBytes(layout, rows)).fill(0);
    const listed = { offset: offsets[index], byteCount: byteCounts[index] };
    const { offset, byteCount } = decompressor.locate?.(listed) ?? listed;
    await withStoredBytes(page, offset, byteCount, (stored) => {
      try {
        decompressor.decompress(stored, into, rows);
      } catch (error) {
        if (!isDamage(error)) throw error;
        context.lostPixels(stored.length < byteCount ? truncated() : error);
      }
    });
    if (blocked) expandChromaBlocks(into, expanded, rows, layout);
    else restoreSamples(into, layout);
  }

  return async (chunkRow) => {
    const rows = band.subband(0, Math.min(chunk.height, height - chunkRow * chunk.height));
    for (const plane of planes) {
      for (let column = 0; column < chunksAcross; column++) {
        await decodeChunk((plane * chunksDown + chunkRow) * chunksAcross + column, rows.height);
        placeChunk(page, expanded, column * chunk.width, plane, rows);
        await context.pause();
      }
    }
    if (layout.photometric === "min-is-white") invertGray(rows);
    toRgb?.(rows.bytes);
    return rows;
  };
}

/** A Reader for decompressors that only know whole strips and tiles. It starts them when the first row is wanted. */
export function chunkReader(page: Page, start: (page: Page) => Promise<Decompressor>): Reader<TiffDetails> {
  const chunkHeight = page.layout.chunk.height;
  let decode: ((chunkRow: number) => Promise<Band>) | undefined;
  let held: { chunkRow: number; rows: Band } | undefined;
  let row = 0;
  return {
    info: page.info,
    async readRows(into) {
      // Of a file that we have buffered, only we know the size.
      if (!decode && page.file.size < minimumFileBytes(page.layout)) page.file.context.lostPixels(truncated());
      decode ??= await chunkRowDecoder(page, await start(page));
      for (let done = 0; done < into.height; ) {
        const [chunkRow, top] = [Math.floor(row / chunkHeight), row % chunkHeight];
        if (held?.chunkRow !== chunkRow) held = { chunkRow, rows: await decode(chunkRow) };
        const count = Math.min(into.height - done, held.rows.height - top);
        into.bytes.set(held.rows.subband(top, count).bytes, done * into.rowBytes);
        done += count;
        row += count;
      }
    },
    async skipRows(count) {
      row += count;
    },
    close() {
      decode = held = undefined;
    },
  };
}
