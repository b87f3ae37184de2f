import { dataViewOf, wholeImageWriter } from "@gil-ts/codec";
import {
  abgr8,
  type Context,
  copyAndConvertPixels,
  createBand,
  imageBytes,
  type OutputDevice,
  type Writer,
  type WriterHeader,
} from "@gil-ts/core";
import library from "bmp-js";
import { pixelsPerMetre } from "../density.js";
import { checkFileBytes, FIELD, storedRowBytes } from "../format.js";
import { checkRuntime } from "./buffer.js";

const HEADER_BYTES = 54;

export async function openWriter(device: OutputDevice, header: WriterHeader, context: Context): Promise<Writer> {
  checkRuntime();
  const { width, height, metadata } = header;
  const fileBytes = HEADER_BYTES + height * storedRowBytes(width, 24);
  checkFileBytes(fileBytes, header);
  context.reserve(imageBytes(abgr8, width, height) + fileBytes);

  return wholeImageWriter(device, header, context, (image) => {
    // bmp-js writes top-down files, which some programs cannot read. A flipped image and a positive height undo that.
    const pixels = createBand(abgr8, width, height);
    copyAndConvertPixels(image.flippedUpDown(), pixels);
    const { data: file } = library.encode({ width, height, data: pixels.bytes });
    const fields = dataViewOf(file);
    fields.setInt32(FIELD.height, height, true);
    if (metadata.density) {
      fields.setInt32(FIELD.xPixelsPerMetre, pixelsPerMetre(metadata.density.x), true);
      fields.setInt32(FIELD.yPixelsPerMetre, pixelsPerMetre(metadata.density.y), true);
    }
    // A device is owed a plain Uint8Array: a Buffer's slice would not copy.
    return new Uint8Array(file.buffer, file.byteOffset, file.length);
  });
}
