import type { RowFilter } from "@gil-ts/codec/algorithm";
import { padded } from "@gil-ts/codec/kernels";
import { type PixelFormat, uint8 } from "@gil-ts/core";
import { borrowKernels } from "./kernels.js";
import type { Blend, Weights } from "./weights.js";

const ONE = 2 ** 14;
/** Beyond this, 14 bits are too coarse for the weights, and too many source rows would be held. */
const MAX_TAPS = 200;

const roundUp = (value: number, multiple: number) => multiple * Math.ceil(value / multiple);

/** Rounds running totals rather than weights, so that each set adds up to exactly one and flat areas stay flat. */
function quantise({ counts, values, taps }: Weights, stride: number, into: Int16Array): void {
  for (let index = 0; index < counts.length; index++) {
    let total = 0;
    let given = 0;
    for (let tap = 0; tap < counts[index]; tap++) {
      total += values[index * taps + tap];
      const rounded = Math.round(total * ONE);
      into[index * stride + tap] = rounded - given;
      given = rounded;
    }
  }
}

/** Resizes opaque 8-bit pixels in fixed-point SIMD, if it can. */
export function bytesFilter(
  pixelFormat: PixelFormat,
  { sourceWidth, width, height, across, down }: Blend,
): RowFilter | undefined {
  const { channelList, hasAlpha } = pixelFormat;
  const colors = channelList.length;
  if (hasAlpha || colors > 4 || channelList.some(({ name }) => name !== uint8.name)) return undefined;
  if (Math.max(across.taps, down.taps) > MAX_TAPS) return undefined;

  const length = sourceWidth * colors;
  const stride = padded(length);
  const acrossTaps = roundUp(across.taps, colors === 1 ? 8 : 4);
  const downTaps = roundUp(down.taps, 2);
  const borrowed = borrowKernels({
    ring: stride * down.taps,
    rows: 4 * downTaps,
    starts: 4 * width,
    across: 2 * acrossTaps * width,
    down: 2 * downTaps * height,
    // Taps past the right edge have no weight, but are read.
    between: 2 * (length + acrossTaps * colors),
    out: width * colors,
  });
  if (!borrowed) return undefined;
  const { kernels, buffer, at, giveBack } = borrowed;
  new Int32Array(buffer, at.starts).set(across.starts);
  quantise(across, acrossTaps, new Int16Array(buffer, at.across));
  quantise(down, downTaps, new Int16Array(buffer, at.down));
  const memory = new Uint8Array(buffer);
  const rows = new Int32Array(buffer, at.rows, downTaps);
  const out = new Uint8Array(buffer, at.out, width * colors);
  const addressOf = (y: number) => at.ring + (y % down.taps) * stride;

  return {
    pixelFormat,
    needs: (y) => down.starts[y] + down.counts[y],
    take: (y, row) => memory.set(row, addressOf(y)),
    make(y, row) {
      for (let tap = 0; tap < downTaps; tap++) rows[tap] = addressOf(down.starts[y] + tap);
      kernels.bytesDown(at.rows, at.down + 2 * downTaps * y, Math.ceil(down.counts[y] / 2), length, at.between);
      kernels.bytesAcross(at.between, at.starts, at.across, acrossTaps, width, colors, at.out);
      row.set(out);
    },
    close: giveBack,
  };
}
