import { unsupported } from "@gil-ts/codec";
import { type Context, cmyk8, type OutputDevice, type Writer, type WriterHeader } from "@gil-ts/core";
import { ImageEncoder } from "./encode/image-encoder.js";
import { borrowKernels } from "./encode/memory.js";
import { checkSize, type JpegSettings } from "./encode/settings.js";

/** For where WebAssembly is missing. jpeg-js always writes 4:4:4, which loses nothing that was asked for. */
async function fallbackWriter(
  device: OutputDevice,
  header: WriterHeader,
  settings: JpegSettings,
  context: Context,
): Promise<Writer> {
  const refusal = (kind: string, remedy: string) =>
    unsupported(`Writing ${kind} needs WebAssembly SIMD, which is not available here. ${remedy}`);
  if (header.pixelFormat.id === cmyk8.id) throw refusal("CMYK JPEG", "Use colorConverted to get rgb8.");
  if (settings.progressive) throw refusal("progressive JPEG", "Leave out progressive.");
  if (settings.optimize) throw refusal("JPEG with optimised tables", "Leave out optimize.");
  return (await import("./jpeg-js/writer.js")).openJpegJsWriter(device, header, settings, context);
}

export async function openJpegWriter(
  device: OutputDevice,
  header: WriterHeader,
  settings: JpegSettings,
  context: Context,
): Promise<Writer> {
  checkSize(header);
  const probe = borrowKernels({});
  if (!probe) return fallbackWriter(device, header, settings, context);
  probe.giveBack();
  return ImageEncoder.open(device, header, settings, context);
}
