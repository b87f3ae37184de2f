import { concatBytes } from "@gil-ts/codec";
import type { Context, WriterHeader } from "@gil-ts/core";
import { bitDepthOf, colorTypeOf } from "./color-type.js";
import { headerBytes } from "./header.js";
import { type ColorWriter, metadataChunks } from "./metadata.js";
import { paletteChunks } from "./palette.js";

/** What a still picture needs before its image data, in the order that section 5.6 asks for. */
export async function preambleBytes(
  { width, height, pixelFormat, palette, metadata }: WriterHeader,
  context: Context,
  { interlaced = false, colorWriter }: { readonly interlaced?: boolean; readonly colorWriter?: ColorWriter } = {},
): Promise<Uint8Array> {
  const colorType = palette ? "palette" : colorTypeOf(pixelFormat);
  return concatBytes([
    headerBytes({ width, height, bitDepth: bitDepthOf(pixelFormat), colorType, interlaced }),
    ...(await metadataChunks(metadata, colorType, context, colorWriter)),
    ...(palette ? paletteChunks(palette) : []),
  ]);
}
