import { type Context, interleavedView, type MutableView, type PixelFormat, type Size } from "@gil-ts/core";

/** How the pixels of a file lie once any run-length coding is undone: rows of one length, from any corner. */
export interface RasterLayout extends Size {
  /** Of the pixels in the file. */
  readonly pixelFormat: PixelFormat;
  /** With any padding. */
  readonly rowBytes: number;
  readonly bottomUp: boolean;
  readonly rightToLeft?: boolean;
}

/** Large enough that a seek for each costs little, and small enough to stay in the processor's cache. */
const STRIP_BYTES = 512 * 1024;

/** A strip is the rows that go to or come from the device together. */
export function stripHeight({ height, rowBytes }: RasterLayout, { limits }: Context): number {
  const room = Math.min(STRIP_BYTES, limits.maxMemory / 16);
  return Math.min(height, Math.max(1, Math.floor(room / rowBytes)));
}

/** The first `height` rows of `bytes`, which are in the file's order, the right way up and round. */
export function uprightRows(layout: RasterLayout, bytes: Uint8Array, height: number): MutableView {
  const { pixelFormat, width, rowBytes, bottomUp, rightToLeft } = layout;
  const stored = interleavedView(pixelFormat, width, height, bytes, { rowBytes });
  const rows = bottomUp ? stored.flippedUpDown() : stored;
  return rightToLeft ? rows.flippedLeftRight() : rows;
}
