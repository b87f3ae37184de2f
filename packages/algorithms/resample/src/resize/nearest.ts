import { asFloat64, type RowFilter } from "@gil-ts/codec/algorithm";
import { createBand, type PixelFormat } from "@gil-ts/core";
import { type Axis, nearestPixels } from "./weights.js";

function pick(row: Uint8Array, columns: Int32Array, pixelBytes: number, out: Uint8Array): void {
  for (let x = 0, to = 0; x < columns.length; x++) {
    for (let from = columns[x] * pixelBytes, end = from + pixelBytes; from < end; ) out[to++] = row[from++];
  }
}

/** Copies pixels as they are, so that labels and hidden colours survive. */
export function nearestFilter(given: PixelFormat, across: Axis, down: Axis): RowFilter {
  const pixelFormat = given.storage === "samples" ? given : asFloat64(given);
  const [columns, rows] = [nearestPixels(across), nearestPixels(down)];
  const { bytes, samples } = createBand(pixelFormat, across.size, 1);
  let next = 0;
  return {
    pixelFormat,
    needs: (y) => rows[y] + 1,
    take(y, row) {
      if (y !== rows[next]) return;
      pick(new Uint8Array(row.buffer, row.byteOffset, row.byteLength), columns, pixelFormat.bitsPerPixel / 8, bytes);
    },
    make(y, row) {
      row.set(samples);
      next = y + 1;
    },
  };
}
