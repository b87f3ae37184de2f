import { truncated } from "@gil-ts/codec";
import type { Band, Point, Reader } from "@gil-ts/core";
import { ChunkGrid, windowBytes } from "./chunk-grid.js";
import { openChunkTable } from "./chunk-table.js";
import type { Decompressor } from "./decompressor.js";
import { labConverter } from "./lab.js";
import { isLab, type TiffDetails } from "./layout.js";
import type { Page } from "./page.js";
import { checkPredictor } from "./predictor.js";
import { clearPadding, invertGray } from "./samples.js";
import { fillHole, type Hole } from "./sparse.js";
import { ycbcrConverter } from "./ycbcr.js";

/** Neighbouring regions often lie in the same strips or tiles, so this much of those stays decoded. */
const REGION_CACHE_BYTES = 64 * 2 ** 20;
const [MIN_PART_BYTES, MAX_PART_BYTES] = [4096, 256 * 1024];
/** Colours are converted this many bytes at a time, with a pause in between. */
const SLICE_BYTES = 512 * 1024;

export type ChooseDecompressor = (page: Page) => Promise<Decompressor>;

/** What turns rows of stored samples into the colours that are delivered, if they differ. */
async function colorConverter(page: Page): Promise<((rows: Band) => void) | undefined> {
  const { layout, colors } = page;
  if (layout.photometric === "ycbcr") return ycbcrConverter(page);
  if (isLab(layout)) return labConverter(layout);
  return layout.photometric === "min-is-white" && !colors.minIsWhite ? invertGray : undefined;
}

/** What is needed for pixels, but not for the header. */
async function startDecoding(page: Page, choose: ChooseDecompressor) {
  const { file, layout } = page;
  const { context } = file;
  // Of a file that we have buffered, only we know the size.
  if (file.size < (page.info.minimumFileBytes ?? 0)) context.lostPixels(truncated());
  checkPredictor(layout);
  const source = {
    page,
    decompressor: await choose(page),
    ...(await openChunkTable(page)),
    partBytes: Math.max(MIN_PART_BYTES, Math.min(MAX_PART_BYTES, windowBytes(page))),
  };
  return {
    decompressor: source.decompressor,
    // Regions have a grid of their own, so that they do not cost the rows their place in a strip.
    rows: new ChunkGrid(source, 0),
    regions: new ChunkGrid(source, Math.min(REGION_CACHE_BYTES, context.limits.maxMemory / 16)),
    convert: await colorConverter(page),
  };
}

/** The Reader of one page. Closing it frees its buffers, and leaves the file open for other pages. */
export function readerOfPage(page: Page, choose: ChooseDecompressor): Reader<TiffDetails> {
  const { context } = page.file;
  let decoding: Awaited<ReturnType<typeof startDecoding>> | undefined;
  let row = 0;

  async function read(grid: "rows" | "regions", origin: Point, into: Band): Promise<void> {
    decoding ??= await startDecoding(page, choose);
    const holes: Hole[] = [];
    await decoding[grid].read(origin, into, holes);
    const step = Math.ceil(SLICE_BYTES / into.rowBytes);
    for (let top = 0; decoding.convert && top < into.height; top += step) {
      decoding.convert(into.subband(top, Math.min(step, into.height - top)));
      await context.pause();
    }
    for (const hole of holes) {
      fillHole(page, into, hole);
      await context.pause();
    }
    clearPadding(into);
  }

  return {
    info: page.info,
    async readRows(into) {
      await read("rows", { x: 0, y: row }, into);
      row += into.height;
    },
    async skipRows(count) {
      row += count;
    },
    readRegion: (origin, into) => read("regions", origin, into),
    async close() {
      await decoding?.rows.close();
      await decoding?.regions.close();
      decoding?.decompressor.close?.();
      decoding = undefined;
    },
  };
}
