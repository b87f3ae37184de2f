import { concatBytes } from "@gil-ts/codec";
import type { Context, WriterHeader } from "@gil-ts/core";
import { chunkBytes, uint32Bytes } from "./chunks.js";
import { bitDepthOf, colorTypeOf } from "./color-type.js";
import { GAMMA_SCALE, headerBytes } from "./header.js";
import { metadataChunks } from "./metadata.js";
import { paletteChunks } from "./palette.js";
import { type PngText, textChunk } from "./text.js";

export interface Preamble {
  readonly interlace?: boolean;
  readonly gamma?: number;
  readonly text?: readonly PngText[];
}

/** Everything before the image data, in the order that section 5.6 asks for. */
export async function preambleBytes(
  { width, height, pixelFormat, palette, metadata }: WriterHeader,
  { interlace = false, gamma, text = [] }: Preamble,
  context: Context,
): Promise<Uint8Array> {
  const colorType = palette ? "palette" : colorTypeOf(pixelFormat);
  const parts = [headerBytes({ width, height, bitDepth: bitDepthOf(pixelFormat), colorType, interlaced: interlace })];
  if (gamma) parts.push(chunkBytes("gAMA", uint32Bytes(Math.round(gamma * GAMMA_SCALE))));
  parts.push(...(await metadataChunks(metadata, colorType, context)));
  if (palette) parts.push(...paletteChunks(palette));
  for (const entry of text) parts.push(await textChunk(entry));
  return concatBytes(parts);
}
