import { dataViewOf } from "@gil-ts/codec";
import type { Band } from "@gil-ts/core";
import { chunkRowBytes, chunkSamples, type Layout } from "./layout.js";
import type { Page } from "./page.js";

function halfFloat(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 0x1f, bits & 0x3ff];
  const special = fraction === 0 ? Infinity : Number.NaN;
  const size =
    exponent === 0 ? fraction * 2 ** -24 : exponent < 31 ? (1024 + fraction) * 2 ** (exponent - 25) : special;
  return bits & 0x8000 ? -size : size;
}

/** Reads a sample by where its row starts and its index in that row. Signed integers come as their bits. */
function sampleReader(bytes: Uint8Array, layout: Layout): (row: number, index: number) => number {
  const bits = layout.bitsPerSample;
  const view = dataViewOf(bytes);
  if (layout.sampleFormat === "float") {
    if (bits === 16) return (row, index) => halfFloat(view.getUint16(row + 2 * index, true));
    if (bits === 32) return (row, index) => view.getFloat32(row + 4 * index, true);
    return (row, index) => view.getFloat64(row + 8 * index, true);
  }
  if (bits === 8) return (row, index) => bytes[row + index];
  if (bits === 16) return (row, index) => view.getUint16(row + 2 * index, true);
  if (bits === 24) return (row, index) => view.getUint16(row + 3 * index, true) | (bytes[row + 3 * index + 2] << 16);
  if (bits === 32) return (row, index) => view.getUint32(row + 4 * index, true);
  // Other depths run on from the highest bit, whatever the byte order. They touch at most 40 bits, which a double holds.
  return (row, index) => {
    const end = (index + 1) * bits;
    const last = Math.ceil(end / 8);
    let value = 0;
    for (let at = Math.floor((end - bits) / 8); at < last; at++) value = value * 256 + bytes[row + at];
    return Math.floor(value / (1 << (8 * last - end))) % 2 ** bits;
  };
}

/** Puts the restored samples of one strip or tile into the rows that it belongs to, from column `left` on. */
export function placeChunk({ layout, colors }: Page, chunk: Uint8Array, left: number, plane: number, into: Band): void {
  const { bitsPerSample, planar } = layout;
  const { pixelFormat, sources, palette } = colors;
  const [rowBytes, stride] = [chunkRowBytes(layout), chunkSamples(layout)];
  const width = Math.min(layout.chunk.width, layout.width - left);
  const { bitsPerPixel, channelList } = pixelFormat;
  const sameDepth = bitsPerPixel === bitsPerSample * sources.length;

  if (sameDepth && stride === sources.length) {
    const [start, length] = [(left * bitsPerPixel) / 8, Math.ceil((width * bitsPerPixel) / 8)];
    for (let y = 0; y < into.height; y++) {
      into.bytes.set(chunk.subarray(y * rowBytes, y * rowBytes + length), y * into.rowBytes + start);
    }
    return;
  }

  const read = sampleReader(chunk, layout);
  const widened = !sameDepth && !palette && layout.sampleFormat === "unsigned";
  const scale = channelList[0].max / (2 ** bitsPerSample - 1);
  const { samples } = into;
  for (const [channel, source] of sources.entries()) {
    if (planar && source !== plane) continue;
    for (let y = 0; y < into.height; y++) {
      let to = (y * into.width + left) * sources.length + channel;
      for (let x = 0, from = planar ? 0 : source; x < width; x++, from += stride, to += sources.length) {
        const value = read(y * rowBytes, from);
        samples[to] = widened ? Math.round(value * scale) : value;
      }
    }
  }
}

/** Turns min-is-white into min-is-black, and leaves alpha alone. */
export function invertGray({ pixelFormat, samples }: Band): void {
  const { length: step, 0: channel } = pixelFormat.channelList;
  for (let at = 0; at < samples.length; at += step) samples[at] = channel.integer ? ~samples[at] : 1 - samples[at];
}
