import { corrupt, hasBytes } from "@gil-ts/codec";
import type { RunDecoder, RunState, RunTarget } from "@gil-ts/codec/raster";
import type { ReadContext } from "@gil-ts/core";
import { storedRowBytes } from "./format.js";
import type { BmpHeader } from "./header.js";

/** What follows a count of zero. Any other value is a number of literal pixels. */
export const [END_OF_LINE, END_OF_IMAGE, DELTA] = [0, 1, 2];

/** How far the runs of a row may go: ImageMagick and others encode its padding too. */
export function paddedWidth({ width, details: { bitsPerPixel } }: BmpHeader): number {
  return Math.floor((8 * storedRowBytes(width, bitsPerPixel)) / bitsPerPixel);
}

interface State extends RunState {
  ended: boolean;
  /** The pixels that no run has set. */
  skipped: number;
}

/** Two bytes can skip an image of any size, so without a bound a tiny file could fill all the memory allowed. */
const MAX_SKIPPED = 2 ** 24;

/** A jump that goes nowhere counts as this much metadata, so that a limit ends an endless run of them. */
const IDLE_JUMP_COST = 4;

/** Stores `count` pixels at `to`. A run has its value at `from`, and literal pixels start there. */
type Store = (data: Uint8Array, from: number, run: boolean, into: Uint8Array, to: number, count: number) => void;

/** Below this many bytes, a loop is faster than a call of `fill`. */
const LONG_RUN = 24;

const store4: Store = (data, from, run, into, to, count) => {
  for (let pixel = 0; pixel < count; pixel++) {
    const pair = data[run ? from : from + (pixel >> 1)];
    into[to + pixel] = pixel & 1 ? pair & 15 : pair >> 4;
  }
};

const store8: Store = (data, from, run, into, to, count) => {
  if (run && count >= LONG_RUN) into.fill(data[from], to, to + count);
  else for (let pixel = 0; pixel < count; pixel++) into[to + pixel] = data[run ? from : from + pixel];
};

const store24: Store = (data, from, run, into, to, count) => {
  for (let byte = 0; byte < 3 * count; byte++) into[to + byte] = data[from + (run ? byte % 3 : byte)];
};

/** Decodes RLE4 and RLE8 to a byte for each index, and RLE24 to three for each pixel. Skipped pixels stay zero. */
export function runDecoder(header: BmpHeader, context: ReadContext): RunDecoder<State> {
  const { width, height } = header;
  const bits = header.details.bitsPerPixel;
  const pixelBytes = Math.ceil(bits / 8);
  const store = bits === 4 ? store4 : bits === 8 ? store8 : store24;
  const rowEnd = paddedWidth(header);

  /** Counts a jump of `rows` rows, to column `toX`, and says whether it is allowed. */
  function skip(state: State, row: number, x: number, rows: number, toX: number): boolean {
    const from = row * width + Math.min(x, width);
    state.skipped += Math.min((row + rows) * width + Math.min(toX, width), width * height) - from;
    if (state.skipped <= MAX_SKIPPED) return true;
    state.error = corrupt(`The runs leave out far too many of the ${width}×${height} pixels.`);
    return false;
  }

  function decode(data: Uint8Array, state: State, { first, end, bytes }: RunTarget): number {
    let { x, row } = state;
    let at = 0;
    while (row < end && at + 2 <= data.length) {
      const run = data[at] > 0;
      const code = data[at + 1];
      if (!run && code <= END_OF_IMAGE) {
        const rows = code === END_OF_IMAGE ? height - row : 1;
        if (!skip(state, row, x, rows, 0)) break;
        state.ended = code === END_OF_IMAGE;
        row += rows;
        x = 0;
        at += 2;
        continue;
      }
      const delta = !run && code === DELTA;
      // Literal pixels are padded to an even number of bytes.
      const next = at + (run ? 1 + pixelBytes : delta ? 4 : 2 + 2 * ((code * bits + 15) >> 4));
      if (next > data.length) break;
      const count = run ? data[at] : delta ? data[at + 2] : code;
      if (x + count > rowEnd) {
        state.error = corrupt("A run goes past the end of its row.");
        break;
      }
      if (delta && count === 0 && data[at + 3] === 0) context.countMetadata(IDLE_JUMP_COST);
      if (delta && !skip(state, row, x, data[at + 3], x + count)) break;
      if (delta) row += data[at + 3];
      else if (bytes) {
        const to = ((row - first) * width + x) * pixelBytes;
        store(data, at + (run ? 1 : 2), run, bytes, to, Math.min(count, width - x));
      }
      x += count;
      at = next;
    }
    state.x = x;
    state.row = row;
    return at;
  }

  return {
    start: { row: 0, x: 0, ended: false, skipped: 0 },
    longestPacket: 2 + 256 * pixelBytes,
    decode,
    async finish(input, { ended }) {
      if (ended) return;
      // A spare end of line before the marker holds no pixels.
      await input.fill(4);
      if (hasBytes(input.buffered, [0, END_OF_LINE])) input.advance(2);
      if (hasBytes(input.buffered, [0, END_OF_IMAGE])) input.advance(2);
      else if (input.buffered.length < 2) context.warn("The pixels have no end marker.");
      else context.warn("There are runs after the last row, and they were ignored.");
    },
  };
}
