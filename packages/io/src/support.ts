import { GilError, matchPixelFormat, type PixelFormat } from "@gil-ts/core";
import { registryOf, type Tags } from "./options.js";

function supports(direction: "read" | "write", pixelFormat: PixelFormat, tags: Tags): boolean {
  if (!pixelFormat?.channelList) {
    throw new GilError("INVALID_ARGUMENT", "Pass a pixel format and then a format tag, such as rgb8 and png.");
  }
  return registryOf(tags).tags.some((tag) => matchPixelFormat(tag[direction], pixelFormat));
}

/** Whether some file of this format can be read into `pixelFormat` without conversion. */
export function canRead(pixelFormat: PixelFormat, tags: Tags): boolean {
  return supports("read", pixelFormat, tags);
}

/** Whether views of `pixelFormat` can be written without conversion. */
export function canWrite(pixelFormat: PixelFormat, tags: Tags): boolean {
  return supports("write", pixelFormat, tags);
}
