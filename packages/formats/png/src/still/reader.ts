import { ForwardReader } from "@gil-ts/codec";
import type { InputDevice, Omission, ReadContext, Reader } from "@gil-ts/core";
import { skipChunk } from "../chunks.js";
import { saysOnlySrgb } from "../color-chunks.js";
import { readEarlyChunks } from "../early-chunks.js";
import { type PngDetails, readImageHeader, stillHeaderOf } from "../header.js";
import { imageReader } from "../image-reader.js";

/** Reads the default image, and reports what only the full tag would deliver. */
export async function openStillReader(device: InputDevice, context: ReadContext): Promise<Reader<PngDetails>> {
  const input = new ForwardReader(device);
  const omit = (what: string, kind: Omission) => context.omit(`${what} is left out. Use @gil-ts/png to read it.`, kind);
  const image = await readImageHeader(input, context);
  const early = await readEarlyChunks(input, context, (chunk) => {
    omit("Text, XMP or IPTC", "companion");
    return skipChunk(input, chunk, context);
  });
  const header = await stillHeaderOf(input, image, early, context);
  if (early.single.has("acTL")) omit("The animation", "content");
  if (!saysOnlySrgb(early.single, !!header.info.metadata.icc))
    omit("The colour space in gAMA, cHRM or cICP", "content");
  return imageReader(input, { ...header, lateAdvice: "Use @gil-ts/png with lateMetadata" }, context);
}
