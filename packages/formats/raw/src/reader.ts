import { wholeImageReader } from "@gil-ts/codec";
import {
  gray8,
  gray16,
  interleavedView,
  type ReadContext,
  type Reader,
  rgb8,
  rgb16,
  type Size,
  type View,
} from "@gil-ts/core";
import { checkDng } from "./dng.js";
import { readExif } from "./exif.js";
import type { Settings } from "./format.js";
import { detailsOf, developedSize, mayBeDiagonal, type RawDetails } from "./header.js";
import { developingBytes, runWithinLimits } from "./memory.js";

function pixelFormatOf(colors: number, depth: number) {
  if (colors === 1) return depth === 8 ? gray8 : gray16;
  return depth === 8 ? rgb8 : rgb16;
}

const covers = (size: Size, least: Size | undefined) =>
  least !== undefined && size.width >= least.width && size.height >= least.height;

/** Takes over `bytes`, the whole file. */
export async function openDevelopingReader(
  bytes: Uint8Array<ArrayBuffer>,
  { depth, whiteBalance, halfSize }: Settings,
  context: ReadContext,
): Promise<Reader<RawDetails>> {
  const metadata = readExif(bytes, context);
  // The file is opened twice, and for a moment LibRaw has both copies.
  const { full, half, file } = await runWithinLimits(
    { task: "identify", file: bytes, parameters: {} },
    bytes.length,
    context,
  );
  const diagonal = mayBeDiagonal(full);
  const least = () =>
    context.atLeast?.(undefined, { ...developedSize(full), pixelFormat: pixelFormatOf(full.colors, depth) });
  // Only a mosaic can be halved.
  const reduces = !halfSize && !diagonal && half.iwidth < full.iwidth && covers(developedSize(half), least());
  const identity = halfSize || reduces ? half : full;
  const pixelFormat = pixelFormatOf(identity.colors, depth);
  const parameters = {
    halfSize: identity === half,
    outputBps: depth,
    useCameraWb: whiteBalance === "camera",
    useAutoWb: whiteBalance === "auto",
  };

  async function develop(): Promise<View> {
    checkDng(file, context);
    const fileBytes = file.length;
    const peak = developingBytes(identity, pixelFormat.bitsPerPixel / 8, diagonal || identity.pixel_aspect !== 1);
    const { width, height, colors, data } = await runWithinLimits({ task: "develop", file, parameters }, peak, context);
    context.release(fileBytes);
    context.reserve(data.byteLength);
    return interleavedView(pixelFormatOf(colors, depth), width, height, data);
  }

  const developed = diagonal ? await develop() : undefined;
  const { width, height } = developed ?? developedSize(identity);
  const reduced = reduces && { reduced: { by: 2, from: developedSize(full) } };
  return wholeImageReader(
    { width, height, pixelFormat, metadata, details: detailsOf(identity), ...reduced },
    () => developed ?? develop(),
  );
}
