// The chunks that control an animation: acTL and fcTL (section 11.3.6).
import { dataViewOf } from "@gil-ts/codec";
import type { Frame, ReadContext, Region, Size } from "@gil-ts/core";
import { chunkBytes, MAX_INTEGER, uint32Bytes, uint32sOf } from "./chunks.js";

export const DISPOSE_PREVIOUS = 2;
const FCTL_BYTES = 26;
const MAX_UINT16 = 0xffff;

export interface FrameControl extends Region {
  /** How long the frame is shown, in milliseconds. */
  readonly delay: number;
  /** Before the next frame, 0 leaves the region, 1 clears it, and 2 restores what it held. */
  readonly disposeOp: number;
  /** 1 to composite the frame over the canvas, and 0 to replace what is there. */
  readonly blendOp: number;
}

export interface Animation {
  readonly pageCount: number;
  /** The timing of the default image. */
  readonly frame: Frame;
  /** The control of the default image, if that is the first frame. */
  readonly first: FrameControl | undefined;
}

/** The data of an fcTL chunk, if it is valid on a canvas of that size. */
export function frameControlOf(data: Uint8Array | undefined, canvas: Size): FrameControl | undefined {
  if (data?.length !== FCTL_BYTES) return undefined;
  const [, width, height, x, y] = uint32sOf(data.subarray(0, 20), 5);
  const view = dataViewOf(data);
  const delay = (1000 * view.getUint16(20)) / (view.getUint16(22) || 100);
  const [disposeOp, blendOp] = data.subarray(24);
  const fits = width * height > 0 && x + width <= canvas.width && y + height <= canvas.height;
  return fits && disposeOp <= DISPOSE_PREVIOUS && blendOp <= 1
    ? { x, y, width, height, delay, disposeOp, blendOp }
    : undefined;
}

/** What the chunks before the default image say of an animation, if there is one and it can be played. */
export function animationOf(
  chunks: ReadonlyMap<string, Uint8Array>,
  canvas: Size,
  context: ReadContext,
): Animation | undefined {
  const [acTL, fcTL] = ["acTL", "fcTL"].map((type) => chunks.get(type));
  if (!acTL) return undefined;
  const [frames, loopCount] = uint32sOf(acTL, 2);
  const first = frameControlOf(fcTL, canvas);
  if (frames > 0 && frames <= MAX_INTEGER) {
    if (!fcTL) return { pageCount: frames + 1, frame: { delay: 0, loopCount, poster: true }, first };
    if (first?.width === canvas.width && first.height === canvas.height)
      return { pageCount: frames, frame: { delay: first.delay, loopCount }, first };
  }
  return void context.omit("The animation is broken, so only its default image is read.", "content");
}

/** The nearest fraction of a second that fcTL can hold, with its numerator in the upper 16 bits. */
function delayFraction(milliseconds: number): number {
  const seconds = Math.min(milliseconds / 1000, MAX_UINT16);
  let [fraction, least] = [1, seconds];
  for (let denominator = 1; denominator <= MAX_UINT16 && least > 1e-12; denominator++) {
    const numerator = Math.round(seconds * denominator);
    const error = Math.abs(numerator / denominator - seconds);
    if (numerator <= MAX_UINT16 && error < least) [fraction, least] = [(numerator << 16) | denominator, error];
  }
  return fraction;
}

/** The fcTL chunk of a frame that replaces the whole canvas. */
export function frameControlChunk(sequence: number, { width, height }: Size, delay: number): Uint8Array {
  const fields = [sequence, width, height, 0, 0, delayFraction(delay)];
  return chunkBytes("fcTL", ...fields.map(uint32Bytes), new Uint8Array(2));
}
