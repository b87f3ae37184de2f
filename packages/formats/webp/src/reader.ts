import { wholeImageReader } from "@gil-ts/codec";
import { type InputDevice, type ReadContext, type Reader, rgb8, rgba8 } from "@gil-ts/core";
import { openAnimation } from "./animation-reader.js";
import { readHeader, type WebpDetails } from "./header.js";
import { readPixels } from "./image-data.js";

export async function openWebpReader(device: InputDevice, context: ReadContext): Promise<Reader<WebpDetails>> {
  const header = await readHeader(device, context);
  if (header.animation) return openAnimation(header, header.animation, context);
  const { input, width, height, alpha, first, metadata, minimumFileBytes } = header;
  const details = { lossless: first.type === "VP8L", animated: false };
  const info = { width, height, pixelFormat: alpha ? rgba8 : rgb8, metadata, details, minimumFileBytes };
  return wholeImageReader(info, () => readPixels(input, header, alpha, context));
}
