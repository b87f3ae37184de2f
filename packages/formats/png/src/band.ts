import { type Band, type Context, createBand, imageBytes, type PixelFormat } from "@gil-ts/core";

/** A band of zeros that counts against the limits. */
export function reservedBand(pixelFormat: PixelFormat, width: number, height: number, context: Context): Band {
  context.reserve(imageBytes(pixelFormat, width, height));
  return createBand(pixelFormat, width, height);
}
