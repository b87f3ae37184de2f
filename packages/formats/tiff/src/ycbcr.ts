import { corrupt } from "@gil-ts/codec";
import type { Band } from "@gil-ts/core";
import type { Layout } from "./layout.js";
import type { Page } from "./page.js";

// TIFF 6.0, sections 20 and 21.
const LUMA = [0.299, 0.587, 0.114];
const FULL_RANGE = [0, 255, 128, 255, 128, 255];

/** Gives every pixel of a strip or tile its own three samples, by repeating the chroma of its block. */
export function expandChromaBlocks(blocks: Uint8Array, into: Uint8Array, rows: number, layout: Layout): void {
  const { x: across, y: down } = layout.subsampling;
  const { width } = layout.chunk;
  const lumas = across * down;
  const blocksAcross = Math.ceil(width / across);
  for (let y = 0, to = 0; y < rows; y++) {
    for (let x = 0; x < width; x++) {
      const block = (Math.floor(y / down) * blocksAcross + Math.floor(x / across)) * (lumas + 2);
      into[to++] = blocks[block + (y % down) * across + (x % across)];
      into[to++] = blocks[block + lumas];
      into[to++] = blocks[block + lumas + 1];
    }
  }
}

/** The same for a plane of chroma that is stored by itself. */
export function expandChromaPlane(chroma: Uint8Array, into: Uint8Array, rows: number, layout: Layout): void {
  const { x: across, y: down } = layout.subsampling;
  const { width } = layout.chunk;
  for (let y = 0, to = 0; y < rows; y++) {
    const start = Math.floor(y / down) * Math.ceil(width / across);
    for (let x = 0; x < width; x++) into[to++] = chroma[start + Math.floor(x / across)];
  }
}

const NEUTRAL_CHROMA = 128;

/** Makes rows of zeros black, where they would be green. */
export function blackenYcbcr(rows: Uint8Array, { planar }: Layout, plane: number): void {
  for (let at = 0; at < rows.length; at++) if (planar ? plane > 0 : at % 3 > 0) rows[at] = NEUTRAL_CHROMA;
}

/** A function that turns the page's YCbCr into RGB, in place. */
export async function ycbcrConverter({ directory, layout }: Page): Promise<(rows: Band) => void> {
  // libtiff leaves new-style JPEG to libjpeg, which knows neither field, so files have come to rely on that.
  const stated = async (name: "YCbCrCoefficients" | "ReferenceBlackWhite", usual: number[]) =>
    layout.compression !== "jpeg" && directory.count(name) >= usual.length
      ? directory.numbers(name, usual.length)
      : usual;
  const [lumaRed, lumaGreen, lumaBlue] = await stated("YCbCrCoefficients", LUMA);
  const reference = await stated("ReferenceBlackWhite", FULL_RANGE);
  const [lumas, blues, reds] = [255, 127, 127].map((range, index) => {
    const [black, white] = [reference[2 * index], reference[2 * index + 1]];
    return Float64Array.from({ length: 256 }, (_, code) => ((code - black) * range) / (white - black));
  });
  if (!Number.isFinite(lumas[0] + blues[0] + reds[0] + (lumaRed + lumaBlue) / lumaGreen)) {
    throw corrupt("The fields that define the page's YCbCr are impossible.");
  }
  return ({ bytes: pixels }) => {
    const clamped = new Uint8ClampedArray(pixels.buffer, pixels.byteOffset, pixels.length);
    for (let at = 0; at < pixels.length; at += 3) {
      const luma = lumas[pixels[at]];
      const blue = luma + blues[pixels[at + 1]] * (2 - 2 * lumaBlue);
      const red = luma + reds[pixels[at + 2]] * (2 - 2 * lumaRed);
      clamped[at] = red;
      clamped[at + 1] = (luma - lumaRed * red - lumaBlue * blue) / lumaGreen;
      clamped[at + 2] = blue;
    }
  };
}
