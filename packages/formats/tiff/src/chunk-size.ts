import { isJpeg, type Layout } from "./layout.js";

/** The samples that each pixel of a strip or tile has. */
export const chunkSamples = (layout: Layout) => layout.samplesPerPixel / layout.planes;

/** Their bits. */
export const chunkPixelBits = (layout: Layout, plane: number) =>
  layout.planar ? layout.bitsPerSample[plane] : layout.pixelBits;

/** One row of a strip or tile, with a full set of samples for every pixel. */
export const chunkRowBytes = (layout: Layout, plane = 0) =>
  Math.ceil((layout.chunk.width * chunkPixelBits(layout, plane)) / 8);

/** Whether decompressed data comes in blocks of luma, each with one pair of chroma samples. JPEG has its own way. */
export const hasChromaBlocks = (layout: Layout) => layout.subsampling.x * layout.subsampling.y > 1 && !isJpeg(layout);

/** What `rows` rows of a strip or tile decompress to. */
export function chunkBytes(layout: Layout, rows: number, plane = 0): number {
  if (!hasChromaBlocks(layout)) return rows * chunkRowBytes(layout, plane);
  const { x, y } = layout.subsampling;
  return Math.ceil(layout.chunk.width / x) * Math.ceil(rows / y) * (x * y + 2);
}

/** The most bytes that one stored byte can stand for. JPEG spends at least a bit on a block of 64 samples. */
const BEST_RATIO: Partial<Record<Layout["compression"], number>> = {
  none: 1,
  packbits: 64,
  thunderscan: 32,
  deflate: 1032,
  lzw: 4096,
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
