import { swapBytes } from "@gil-ts/codec";
import { chunkRowBytes } from "../../chunk-size.js";
import { type Decompressor, endsEarly } from "../../decompressor.js";
import type { Page } from "../../page.js";
import { Cursor } from "../cursor.js";
import { uvTable } from "./uv-grid.js";

// Greg Ward Larson's LogLuv encoding: the logarithm of luminance, and the CIE chromaticity (u', v').
const RUN = 128;
const SHORTEST_RUN = 2;
const UV_SCALE = 410;

/** Reads a row that is run-length coded one byte of each pixel at a time, highest first. Says how many bytes it took. */
function unpackRow(bytes: Uint8Array, pixelBytes: number, words: Uint32Array): number {
  let at = 0;
  words.fill(0);
  for (let shift = 8 * (pixelBytes - 1); shift >= 0; shift -= 8) {
    for (let x = 0; x < words.length; ) {
      const header = bytes[at++];
      const end = Math.min(words.length, x + (header >= RUN ? header - RUN + SHORTEST_RUN : header));
      if (header >= RUN) for (const byte = bytes[at++]; x < end; x++) words[x] |= byte << shift;
      else for (; x < end; x++) words[x] |= bytes[at++] << shift;
      if (at > bytes.length) throw endsEarly();
    }
  }
  return at;
}

/** Reads a row of 24-bit pixels, which are not compressed. */
function copyRow(bytes: Uint8Array, pixelBytes: number, words: Uint32Array): number {
  if (bytes.length < pixelBytes * words.length) throw endsEarly();
  for (let x = 0, at = 0; x < words.length; x++, at += 3)
    words[x] = (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
  return pixelBytes * words.length;
}

function luminance16(code: number): number {
  const logarithm = code & 0x7fff;
  return logarithm && (code & 0x8000 ? -1 : 1) * 2 ** ((logarithm + 0.5) / 256 - 64);
}

const luminance10 = (code: number) => code && 2 ** ((code + 0.5) / 64 - 12);

/** Stores linear RGB by libtiff's matrix, which has the primaries of Rec. 709 and shows equal energy as white. */
function setRgb(into: Float32Array, at: number, luminance: number, u: number, v: number): void {
  const y = Math.max(0, luminance);
  const x = (y * 9 * u) / (4 * v);
  const z = (y * (12 - 3 * u - 20 * v)) / (4 * v);
  into[at] = 2.69 * x - 1.276 * y - 0.414 * z;
  into[at + 1] = -1.022 * x + 1.978 * y + 0.044 * z;
  into[at + 2] = 0.061 * x - 0.224 * y + 1.163 * z;
}

interface Encoding {
  readonly pixelBytes: number;
  readonly readRow: typeof unpackRow;
  setPixel(into: Float32Array, x: number, word: number): void;
}

function encodingOf({ photometric, compression }: Page["layout"]): Encoding {
  if (photometric === "logl") {
    return {
      pixelBytes: 2,
      readRow: unpackRow,
      setPixel(into, x, word) {
        into[x] = luminance16(word);
      },
    };
  }
  if (compression === "sgilog") {
    const coordinate = (byte: number) => ((byte & 0xff) + 0.5) / UV_SCALE;
    return {
      pixelBytes: 4,
      readRow: unpackRow,
      setPixel: (into, x, word) =>
        setRgb(into, 3 * x, luminance16(word >>> 16), coordinate(word >> 8), coordinate(word)),
    };
  }
  const uv = uvTable();
  return {
    pixelBytes: 3,
    readRow: copyRow,
    setPixel: (into, x, word) =>
      setRgb(into, 3 * x, luminance10(word >> 14), uv[2 * (word & 0x3fff)], uv[2 * (word & 0x3fff) + 1]),
  };
}

/** Gives the floats that the page's layout describes, as if the file held them. */
export function logLuvDecompressor({ layout, file: { context } }: Page): Decompressor {
  const { pixelBytes, readRow, setPixel } = encodingOf(layout);
  const { width } = layout.chunk;
  const rowBytes = chunkRowBytes(layout);
  // At worst, each byte is a literal with a header of its own.
  const mostStored = 2 * pixelBytes * width;
  return {
    async *decompress(stored, { rows }) {
      const input = new Cursor(stored);
      const memory = context.allocate(rowBytes + 4 * width);
      const [row, words] = [memory.subarray(0, rowBytes), new Uint32Array(memory.buffer, rowBytes)];
      const floats = new Float32Array(memory.buffer, 0, rowBytes / 4);
      try {
        for (let y = 0; y < rows; y++) {
          input.advance(readRow(await input.peek(mostStored), pixelBytes, words));
          for (let x = 0; x < width; x++) setPixel(floats, x, words[x]);
          if (!layout.littleEndian) swapBytes(row, 4);
          yield row;
        }
      } finally {
        context.release(memory.length);
      }
    },
  };
}
