import type { Size } from "@gil-ts/core";
import { isJpeg, type Layout } from "./layout.js";

/** The samples that each pixel of a strip or tile has. */
export const chunkSamples = (layout: Layout) => layout.samplesPerPixel / layout.planes;

/** Their bits. */
export const chunkPixelBits = (layout: Layout, plane: number) =>
  layout.planar ? layout.bitsPerSample[plane] : layout.pixelBits;

/** One row of a strip or tile, with a full set of samples for every pixel. */
export const chunkRowBytes = (layout: Layout, plane = 0) =>
  Math.ceil((layout.chunk.width * chunkPixelBits(layout, plane)) / 8);

/** Whether decompressed data has fewer chroma samples than pixels. JPEG has its own way to interleave those. */
export const hasChromaBlocks = (layout: Layout) =>
  layout.subsampling.x * layout.subsampling.y > 1 && (layout.planar || !isJpeg(layout));

/** The same for one plane. Where planes are separate, that of luma is like any other. */
export const isSubsampled = (layout: Layout, plane: number) => hasChromaBlocks(layout) && (plane > 0 || !layout.planar);

/** The size in which `rows` rows of a strip or tile are stored: in blocks that share their chroma, or else in pixels. */
export function storedSize(layout: Layout, rows: number, plane: number): Size {
  const { x, y } = isSubsampled(layout, plane) ? layout.subsampling : { x: 1, y: 1 };
  return { width: Math.ceil(layout.chunk.width / x), height: Math.ceil(rows / y) };
}

/** What `rows` rows of a strip or tile decompress to. */
export function chunkBytes(layout: Layout, rows: number, plane = 0): number {
  if (!isSubsampled(layout, plane)) return rows * chunkRowBytes(layout, plane);
  const { width, height } = storedSize(layout, rows, plane);
  return width * height * (layout.planar ? 1 : layout.subsampling.x * layout.subsampling.y + 2);
}

/** The most bytes that one stored byte can stand for. JPEG spends at least a bit on a block of 64 samples. */
const BEST_RATIO: Partial<Record<Layout["compression"], number>> = {
  none: 1,
  packbits: 64,
  thunderscan: 32,
  deflate: 1032,
  lzw: 4096,
  // Eight bytes can make a run of 129 pixels, each of three floats.
  sgilog: 194,
  sgilog24: 194,
  zstd: 32768,
  jpeg: 2048,
  "old-jpeg": 2048,
};

/** No shorter file can hold the page. Whatever the scheme, each strip or tile needs an offset. */
export function minimumFileBytes(layout: Layout): number {
  const { compression, height, chunksAcross, chunksDown, planes } = layout;
  let column = 0;
  for (let plane = 0; plane < planes; plane++) {
    // A fax row of any width can be a single bit.
    const least = compression.startsWith("ccitt")
      ? height / 8
      : chunkBytes(layout, height, plane) / (BEST_RATIO[compression] ?? Infinity);
    column += Math.max(least, chunksDown);
  }
  return Math.floor(chunksAcross * column);
}
