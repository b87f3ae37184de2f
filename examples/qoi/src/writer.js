import { ByteWriter, dataViewOf, latin1Bytes } from "@gil-ts/codec";
import {
  END,
  HEADER_BYTES,
  LONGEST_CHUNK,
  LONGEST_RUN,
  MAGIC,
  OP_DIFF,
  OP_INDEX,
  OP_LUMA,
  OP_RGB,
  OP_RGBA,
  OP_RUN,
  OPAQUE_BLACK,
  pack,
  slotOf,
} from "./format.js";

function headerBytes(width, height, channels, linear) {
  const bytes = new Uint8Array(HEADER_BYTES);
  bytes.set(latin1Bytes(MAGIC));
  dataViewOf(bytes).setUint32(4, width);
  dataViewOf(bytes).setUint32(8, height);
  bytes.set([channels, linear ? 1 : 0], 12);
  return bytes;
}

/** The difference of two pixels' lowest bytes, wrapped into −128…127. */
const change = (from, to) => ((to - from) << 24) >> 24;
const fits = (value, bias) => value >= -bias && value < bias;

/** The shortest chunk for a pixel that differs from the one before. */
function chunkOf(pixel, previous, seen) {
  if (seen[slotOf(pixel)] === pixel) return [OP_INDEX | slotOf(pixel)];
  if (pixel >>> 24 !== previous >>> 24) return [OP_RGBA, pixel, pixel >> 8, pixel >> 16, pixel >> 24];
  const red = change(previous, pixel);
  const green = change(previous >> 8, pixel >> 8);
  const blue = change(previous >> 16, pixel >> 16);
  if (fits(red, 2) && fits(green, 2) && fits(blue, 2))
    return [OP_DIFF | ((red + 2) << 4) | ((green + 2) << 2) | (blue + 2)];
  if (fits(green, 32) && fits(red - green, 8) && fits(blue - green, 8))
    return [OP_LUMA | (green + 32), ((red - green + 8) << 4) | (blue - green + 8)];
  return [OP_RGB, pixel, pixel >> 8, pixel >> 16];
}

export async function openWriter(device, { width, height, pixelFormat }, settings, context) {
  const channels = pixelFormat.channelList.length;
  const output = new ByteWriter(device);
  await output.write(headerBytes(width, height, channels, settings.linear));
  // A row at its worst, after the run that the row before left open.
  const chunks = context.allocate(1 + LONGEST_CHUNK * width);
  const seen = new Int32Array(64);
  let previous = OPAQUE_BLACK;
  let run = 0;

  function encodeRow(row) {
    let used = 0;
    for (let at = 0; at < row.length; at += channels) {
      const pixel = pack(row[at], row[at + 1], row[at + 2], channels === 4 ? row[at + 3] : 255);
      if (pixel === previous) run++;
      if (run === LONGEST_RUN || (run > 0 && pixel !== previous)) {
        chunks[used++] = OP_RUN | (run - 1);
        run = 0;
      }
      if (pixel === previous) continue;
      for (const byte of chunkOf(pixel, previous, seen)) chunks[used++] = byte;
      seen[slotOf(pixel)] = pixel;
      previous = pixel;
    }
    return chunks.subarray(0, used);
  }

  return {
    async writeRows(rows) {
      for (let y = 0; y < rows.height; y++) await output.write(encodeRow(rows.subband(y, 1).bytes));
    },
    async finish() {
      if (run > 0) await output.write(Uint8Array.of(OP_RUN | (run - 1)));
      await output.write(END);
      await output.flush();
    },
  };
}
