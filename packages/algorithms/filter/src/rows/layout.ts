import { GilError, type PixelFormat } from "@gil-ts/core";

/** SIMD works on whole groups of this many samples. */
const GROUP = 32;
/** As doubles, 4 GiB. */
const MAX_SAMPLES = 2 ** 29;

const wholeGroups = (samples: number) => GROUP * Math.ceil(samples / GROUP);

/** Gives a filter's working rows their places in one array of samples. A row is known by where it starts. */
export class Layout {
  readonly colors: number;
  /** The samples in a row. */
  readonly length: number;
  /** The samples in the array. */
  size = 0;

  constructor(
    readonly pixelFormat: PixelFormat,
    readonly width: number,
  ) {
    this.colors = pixelFormat.channelList.length;
    this.length = width * this.colors;
  }

  /** Rows with room for `margin` more pixels on each side. */
  rows(count: number, margin = 0): number[] {
    const extra = wholeGroups(margin * this.colors);
    // An odd number of groups keeps the rows of a wide image out of each other's cache sets.
    const stride = GROUP * (((wholeGroups(this.length) + 2 * extra) / GROUP) | 1);
    const first = this.size + extra;
    this.size += count * stride;
    if (this.size > MAX_SAMPLES) {
      throw new GilError(
        "LIMIT",
        `This filter needs too much memory for rows of ${this.width} pixels. Use a smaller one.`,
      );
    }
    return Array.from({ length: count }, (_, index) => first + index * stride);
  }

  row(margin = 0): number {
    return this.rows(1, margin)[0];
  }
}
