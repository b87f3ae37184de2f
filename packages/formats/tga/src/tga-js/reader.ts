import { readToEnd, truncated, wholeImageReader } from "@gil-ts/codec";
import { type InputDevice, interleavedView, type ReadContext, type Reader, type View } from "@gil-ts/core";
import { endsWithFooter } from "../extension.js";
import { openTga, type TgaDetails, type TgaFile } from "../open.js";
import { decodeRgba } from "./decode.js";
import { narrow } from "./narrow.js";
import { measurePixels } from "./packets.js";

async function decode(file: TgaFile, context: ReadContext): Promise<View> {
  const { header, info, input } = file;
  const data = await readToEnd(input, context);
  const used = measurePixels(data, header, context);
  if (used > data.length) context.lostPixels(truncated());
  else if (used < data.length && !endsWithFooter(data)) context.warn("There are bytes after the end of the image.");

  const bytes = decodeRgba(data.subarray(0, used), header, context);
  context.release(data.length);
  await context.pause();
  narrow(bytes, file);
  return interleavedView(info.pixelFormat, info.width, info.height, bytes);
}

export async function openReader(device: InputDevice, context: ReadContext): Promise<Reader<TgaDetails>> {
  const file = await openTga(device, context);
  return wholeImageReader(file.info, () => decode(file, context));
}
