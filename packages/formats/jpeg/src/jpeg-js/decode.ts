import { type ByteReader, corrupt, readToEnd, truncated } from "@gil-ts/codec";
import { GilError, type ReadContext } from "@gil-ts/core";
import { decode } from "jpeg-js";
import { type Frame, mcuCount, minimumScanBytes } from "../frame.js";
import type { JpegHeader } from "../header.js";
import { plainFile } from "./plain-file.js";
import { findScans, type Scans } from "./scans.js";

/** Three bytes for each pixel, unconverted, in which a subsampled component repeats its samples. */
export interface Components {
  readonly data: Uint8Array;
  readonly height: number;
}

/** jpeg-js gives each block an Int32Array of its own: 256 bytes, and about 200 more for the objects around them. */
const BLOCK_BYTES = 456;
const SAMPLES_PER_BLOCK = 64;

/** The most that jpeg-js holds at once. It drops the coefficients before it makes its two copies of the pixels. */
function peakBytes(frame: Frame): number {
  const { width, height, components } = frame;
  const blocks = mcuCount(frame, components) * components.reduce((sum, { h, v }) => sum + h * v, 0);
  return blocks * SAMPLES_PER_BLOCK + Math.max(blocks * BLOCK_BYTES, width * height * (components.length + 3));
}

function attempt(frame: Frame, found: Scans): Components | GilError {
  try {
    return decode(plainFile(frame, found), {
      useTArray: true,
      formatAsRGBA: false,
      colorTransform: false,
      // Despite its name, this only lets a scan's last restart interval be short.
      tolerantDecoding: true,
      // The caller's limits have been applied instead.
      maxResolutionInMP: Infinity,
      maxMemoryUsageInMB: Infinity,
    });
  } catch (cause) {
    if (cause instanceof RangeError)
      throw new GilError("LIMIT", "The runtime cannot allocate the memory for this image.", { cause });
    return found.ended ? corrupt("The image data is damaged.", cause) : truncated();
  }
}

/** The highest of the steps from 1 to `count` that decodes, given that those below it do too. */
async function bisect(
  count: number,
  context: ReadContext,
  tryStep: (step: number) => Components | GilError,
): Promise<Components | undefined> {
  let good = 0;
  for (let bad = count + 1; bad - good > 1; await context.pause()) {
    const step = (good + bad) >> 1;
    if (tryStep(step) instanceof GilError) bad = step;
    else good = step;
  }
  // Decoding it again keeps two images from being held at once.
  const best = good > 0 ? tryStep(good) : undefined;
  return best instanceof GilError ? undefined : best;
}

/** jpeg-js gives all or nothing, so this looks for the most scans, or else the most rows, that it does not fail on. */
async function salvage(frame: Frame, found: Scans, context: ReadContext): Promise<Components | undefined> {
  const { scans } = found;
  if (scans.length > 1)
    return bisect(scans.length, context, (count) => attempt(frame, { ...found, scans: scans.slice(0, count) }));
  if (scans.length === 0) return undefined;
  const [{ components, restarts, restartInterval }] = scans;
  const mcuHeight = 8 * frame.maxV;
  return bisect(Math.ceil(frame.height / mcuHeight), context, (rows) => {
    const top = { ...frame, height: Math.min(frame.height, rows * mcuHeight) };
    const pastData = restartInterval > 0 && mcuCount(top, components) > (restarts.length + 1) * restartInterval;
    return pastData ? truncated() : attempt(top, found);
  });
}

/** Reads on from the header. The result is lower than the frame only if the caller accepts a partial image. */
export async function decodeComponents(
  input: ByteReader,
  header: JpegHeader,
  context: ReadContext,
): Promise<Components> {
  const { frame } = header;
  const bytes = await readToEnd(input, context);
  if (bytes.length < minimumScanBytes(frame)) context.lostPixels(truncated());
  // The plain file is one more copy of the data, and jpeg-js makes another.
  const reserved = peakBytes(frame) + 2 * bytes.length;
  context.reserve(reserved);
  const found = await findScans(bytes, header, context);
  let result = found.damage ?? attempt(frame, found);
  if (result instanceof GilError) {
    context.lostPixels(result);
    result = (await salvage(frame, found, context)) ?? { data: new Uint8Array(0), height: 0 };
  } else if (!found.ended) context.warn("The file has no end marker, but no pixels are missing.");
  context.release(bytes.length + reserved - result.data.length);
  return result;
}
