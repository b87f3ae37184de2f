import { ByteReader, seekable } from "@gil-ts/codec";
import type { InputDevice, ReadContext, Reader } from "@gil-ts/core";
import { openAnimation } from "./animation.js";
import { readFullHeader } from "./full-header.js";
import type { PngDetails } from "./header.js";
import { imageReader } from "./image-reader.js";

export async function openPngReader(
  device: InputDevice,
  { lateMetadata }: { readonly lateMetadata: boolean },
  context: ReadContext,
): Promise<Reader<PngDetails>> {
  const input = lateMetadata ? await seekable(new ByteReader(device), context) : new ByteReader(device);
  const header = await readFullHeader(input, context, lateMetadata);
  const { animation } = header;
  if (!animation) return imageReader(input, header, context);
  const { info } = header;
  const { pageCount, frame } = animation;
  const animated = { ...header, info: { ...info, pageCount, metadata: { ...info.metadata, frame } } };
  return pageCount > 1 ? openAnimation(input, animated, animation, context) : imageReader(input, animated, context);
}
