import { type Context, type PixelFormat, tightRowBytes } from "@gil-ts/core";
import { borrowKernels, type FilterKernels } from "./kernels.js";

/** The kernels want zeros before a row, and room to run past its end. */
const BEFORE = 16;
const AFTER = 32;

/** A band of a very narrow image has rows enough to hold up the event loop. */
export const ROWS_BETWEEN_PAUSES = 4096;

/** The rows that filters work on, as addresses in `bytes`: this one, the one above, and its filtered form. */
export class RowMemory {
  readonly kernels: FilterKernels;
  readonly bytes: Uint8Array;
  /** From a byte to the same one in the pixel on the left. */
  readonly step: number;
  /** The byte before it holds the filter type, as in the file. */
  readonly filtered: number;
  row: number;
  prior: number;
  /** Of a row of this pass. */
  length = 0;
  readonly close: () => void;

  constructor(
    private readonly pixelFormat: PixelFormat,
    width: number,
    context: Context,
  ) {
    const slot = BEFORE + 16 * Math.ceil(tightRowBytes(pixelFormat, width) / 16) + AFTER;
    context.reserve(3 * slot);
    ({ kernels: this.kernels, bytes: this.bytes, giveBack: this.close } = borrowKernels(3 * slot));
    this.step = Math.ceil(pixelFormat.bitsPerPixel / 8);
    [this.filtered, this.row, this.prior] = [BEFORE, slot + BEFORE, 2 * slot + BEFORE];
  }

  /** Above the first row of a pass are zeros. */
  startPass(width: number): void {
    if (this.length > 0) this.bytes.fill(0, this.row, this.row + tightRowBytes(this.pixelFormat, width));
    this.length = tightRowBytes(this.pixelFormat, width);
  }

  nextRow(): void {
    const { row } = this;
    this.row = this.prior;
    this.prior = row;
  }
}
