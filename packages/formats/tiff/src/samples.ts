import { dataViewOf } from "@gil-ts/codec";
import { type Band, type Point, transformChannels } from "@gil-ts/core";
import { copyBits, getBits, setBits } from "./bits.js";
import { chunkPixelBits, chunkRowBytes, chunkSamples } from "./chunk-size.js";
import { hasWholeSamples, type Layout } from "./layout.js";
import type { Page } from "./page.js";

/** Some columns of restored rows of a strip or tile. */
export interface Patch {
  readonly rows: Uint8Array;
  readonly plane: number;
  readonly left: number;
  readonly width: number;
}

/** Puts the samples of a patch into the channels that they belong to, with its first pixel at `at`. */
export type Place = (patch: Patch, into: Band, at: Point) => void;

/** A float of 16 or 24 bits (Adobe's TIFF Technical Note 3). */
function shortFloat(bits: number, exponentBits: number, fractionBits: number): number {
  const [highest, one] = [(1 << exponentBits) - 1, 1 << fractionBits];
  const [exponent, fraction] = [(bits >> fractionBits) & highest, bits & (one - 1)];
  const scale = 2 ** (Math.max(exponent, 1) - (highest >> 1) - fractionBits);
  const special = fraction === 0 ? Infinity : Number.NaN;
  const size = exponent === highest ? special : (exponent === 0 ? fraction : one + fraction) * scale;
  return bits >> (exponentBits + fractionBits) ? -size : size;
}

/** Reads a sample of `bits` by the position of its first bit. */
function sampleReader(bytes: Uint8Array, layout: Layout, bits: number): (position: number) => number {
  const view = dataViewOf(bytes);
  if (layout.sampleFormat === "float") {
    if (bits === 16) return (position) => shortFloat(view.getUint16(position / 8, true), 5, 10);
    return (position) => shortFloat(view.getUint16(position / 8, true) | (bytes[position / 8 + 2] << 16), 7, 16);
  }
  if (layout.depth === 16) return (position) => view.getUint16(position / 8, true);
  if (layout.sampleFormat === "unsigned") return (position) => getBits(bytes, position, bits);
  return (position) => (getBits(bytes, position, bits) << (32 - bits)) >> (32 - bits);
}

const sumBefore = (depths: readonly number[], end: number) => depths.slice(0, end).reduce((sum, bits) => sum + bits, 0);

/** For pixels that are stored just as the band holds them. */
function copyWholePixels({ layout }: Page, { rows, plane, left, width }: Patch, into: Band, at: Point): void {
  const rowBytes = chunkRowBytes(layout, plane);
  const bits = into.pixelFormat.bitsPerPixel;
  const { bytes } = into;
  if (width === layout.chunk.width && width === into.width) {
    bytes.set(rows, at.y * rowBytes);
    return;
  }
  for (let from = 0, to = at.y * into.rowBytes; from < rows.length; from += rowBytes, to += into.rowBytes) {
    copyBits(rows, 8 * from + left * bits, bytes, 8 * to + at.x * bits, width * bits);
  }
}

/** For whole samples that only have to be interleaved, or picked from among others. */
function copySamples({ layout, colors }: Page, { rows, plane, left, width }: Patch, into: Band, at: Point): void {
  const { depth, planar, chunk } = layout;
  const Samples = depth === 8 ? Uint8Array : depth === 16 ? Uint16Array : depth === 32 ? Uint32Array : Float64Array;
  // A SharedArrayBuffer would do as well, but the union of constructors does not say so.
  const over = (bytes: Uint8Array) =>
    new Samples(bytes.buffer as ArrayBuffer, bytes.byteOffset, (8 * bytes.length) / depth);
  const [stored, samples] = [over(rows), over(into.bytes)];
  const [stride, channels] = [chunkSamples(layout), colors.sources.length];
  for (const [channel, source] of colors.sources.entries()) {
    if (planar && source !== plane) continue;
    for (let start = 0, y = at.y; start < stored.length; start += chunk.width * stride, y++) {
      let from = start + left * stride + (planar ? 0 : source);
      let to = (y * into.width + at.x) * channels + channel;
      for (let x = 0; x < width; x++, from += stride, to += channels) samples[to] = stored[from];
    }
  }
}

/** For all the rest: bit fields, short floats, odd signed depths and palettes with alpha. */
function convertSamples({ layout, colors }: Page, { rows, plane, left, width }: Patch, into: Band, at: Point): void {
  const { bitsPerSample, planar } = layout;
  const { sources, tables, pixelFormat } = colors;
  const { bitsPerPixel } = pixelFormat;
  const [rowBytes, stride] = [chunkRowBytes(layout, plane), chunkPixelBits(layout, plane)];
  const { bytes, samples } = into;
  const depths = sources.map((source) => bitsPerSample[source]);
  for (const [channel, source] of sources.entries()) {
    if (planar && source !== plane) continue;
    const [bits, table] = [depths[channel], tables?.[channel]];
    const read = sampleReader(rows, layout, bits);
    const first = left * stride + (planar ? 0 : sumBefore(bitsPerSample, source));
    for (let start = 0, y = at.y; start < rows.length; start += rowBytes, y++) {
      let from = 8 * start + first;
      if (pixelFormat.storage === "samples") {
        let to = (y * into.width + at.x) * sources.length + channel;
        for (let x = 0; x < width; x++, from += stride, to += sources.length)
          samples[to] = table ? table[read(from)] : read(from);
      } else {
        let to = 8 * y * into.rowBytes + at.x * bitsPerPixel + sumBefore(depths, channel);
        for (let x = 0; x < width; x++, from += stride, to += bitsPerPixel) setBits(bytes, to, bits, read(from));
      }
    }
  }
}

export function samplePlacer(page: Page): Place {
  const { layout, colors } = page;
  const { sources, pixelFormat, tables } = colors;
  const whole = hasWholeSamples(layout);
  const sameBits = sources.reduce((sum, source) => sum + layout.bitsPerSample[source], 0) === pixelFormat.bitsPerPixel;
  const unchanged = !tables && sameBits && whole === (pixelFormat.storage === "samples");
  const allSamples = chunkSamples(layout) === sources.length && sources.every((source, at) => source === at);
  const place = unchanged && allSamples ? copyWholePixels : unchanged && whole ? copySamples : convertSamples;
  return (patch, into, at) => place(page, patch, into, at);
}

/** Turns min-is-white into min-is-black, and leaves alpha and extra channels alone. */
export function invertGray(rows: Band): void {
  const { bytes, pixelFormat } = rows;
  const { min, max, integer } = pixelFormat.channelList[0];
  if (integer && pixelFormat.channelList.length === 1) {
    for (let at = 0; at < bytes.length; at++) bytes[at] ^= 0xff;
    return;
  }
  const grays = rows.nthChannel(0);
  transformChannels(grays, grays, (value) => min + max - value);
}

/** Zeroes the bits after the last pixel of each row, so that equal images have equal bytes. */
export function clearPadding({ bytes, rowBytes, width, pixelFormat }: Band): void {
  const spare = 8 * rowBytes - width * pixelFormat.bitsPerPixel;
  for (let at = rowBytes - 1; spare > 0 && at < bytes.length; at += rowBytes) bytes[at] &= 0xff << spare;
}
