import { concatBytes } from "@gil-ts/codec";
import type { Context, WriterHeader } from "@gil-ts/core";
import { bitDepthOf, colorTypeOf } from "./color-type.js";
import { headerBytes } from "./header.js";
import { metadataChunks } from "./metadata.js";
import { paletteChunks } from "./palette.js";
import { type PngText, textChunk } from "./text.js";
import { textsFor } from "./text-metadata.js";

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
  parts.push(...(await metadataChunks(metadata, colorType, gamma, context)));
  if (palette) parts.push(...paletteChunks(palette));
  for (const entry of textsFor(metadata, text, context)) parts.push(await textChunk(entry));
  return concatBytes(parts);
}
