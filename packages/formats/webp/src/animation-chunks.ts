// The fields of the ANIM and ANMF chunks (RFC 9649, section 2.7.1.1).
import { concatBytes, corrupt, dataViewOf } from "@gil-ts/codec";
import type { Region, Size } from "@gil-ts/core";
import { type Chunk, chunkParts, sizeAt, uint24, uint24Bytes } from "./container.js";

export const ANIM_BYTES = 6;
export const ANMF_HEADER_BYTES = 16;
export const MAX_LOOP_COUNT = 0xffff;
export const MAX_DURATION = 0xffffff;

const DISPOSE = 0x01;
const NO_BLEND = 0x02;

export interface FrameControl extends Region {
  /** How long the frame is shown, in milliseconds. */
  readonly duration: number;
  /** Whether the frame is composited over the canvas, rather than replacing what is there. */
  readonly blend: boolean;
  /** Whether the frame's rectangle is cleared before the next frame is drawn. */
  readonly dispose: boolean;
}

export const loopCountOf = (anim: Uint8Array) => dataViewOf(anim).getUint16(4, true);

/** Parses the fields that start an ANMF chunk, and refuses a frame that does not fit the canvas. */
export function frameControlOf(bytes: Uint8Array, canvas: Size): FrameControl {
  const [x, y] = [2 * uint24(bytes, 0), 2 * uint24(bytes, 3)];
  const { width, height } = sizeAt(bytes, 6);
  if (x + width > canvas.width || y + height > canvas.height) throw corrupt("A frame lies outside the canvas.");
  const flags = bytes[15];
  return { x, y, width, height, duration: uint24(bytes, 12), blend: !(flags & NO_BLEND), dispose: !!(flags & DISPOSE) };
}

/** The ANIM chunk, with a transparent background. */
export const animChunk = (loopCount: number): Chunk => ["ANIM", Uint8Array.of(0, 0, 0, 0, loopCount, loopCount >> 8)];

/** The ANMF chunk of a frame that replaces the whole canvas. */
export function anmfChunk({ width, height }: Size, duration: number, pixels: readonly Chunk[]): Chunk {
  const fields = Uint8Array.of(...[0, 0, width - 1, height - 1, duration].flatMap(uint24Bytes), NO_BLEND);
  return ["ANMF", concatBytes([fields, ...pixels.flatMap(chunkParts)])];
}
