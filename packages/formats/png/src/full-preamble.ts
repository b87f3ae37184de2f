// What the full tags add to the preamble of a still picture: colour chunks and text.
import { concatBytes } from "@gil-ts/codec";
import type { Context, WriterHeader } from "@gil-ts/core";
import { colorChunks } from "./color-chunks.js";
import { preambleBytes } from "./preamble.js";
import { type PngText, textChunk } from "./text.js";
import { textsFor } from "./text-metadata.js";

/** The metadata that both backends write. */
export const WRITTEN_METADATA = [
  "icc",
  "color",
  "density",
  "resolution",
  "orientation",
  "exif",
  "xmp",
  "iptc",
  "text",
] as const;

export interface Preamble {
  readonly interlace?: boolean;
  readonly gamma?: number;
  readonly text?: readonly PngText[];
}

/** Everything before the image data, apart from the chunks of an animation. */
export async function fullPreambleBytes(
  header: WriterHeader,
  { interlace, gamma, text = [] }: Preamble,
  context: Context,
): Promise<Uint8Array> {
  const { metadata } = header;
  const colorWriter = (icc: Uint8Array | undefined) => colorChunks({ ...metadata, icc }, gamma);
  const parts = [await preambleBytes(header, context, { interlaced: interlace, colorWriter })];
  for (const entry of textsFor(metadata, text, context)) parts.push(await textChunk(entry));
  return concatBytes(parts);
}
