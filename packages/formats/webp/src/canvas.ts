// Assembles the canvas from frames (RFC 9649, section 2.7.2).
import { type Band, bandOver, type Context, createBand, type Region, rgb8, rgba8, type Size } from "@gil-ts/core";
import type { FrameControl } from "./animation-chunks.js";

const CHANNELS = 4;
const ALPHA = 3;
const OPAQUE = 255;
const ROWS_PER_PAUSE = 64;

export const covers = (frame: Size, canvas: Size) => frame.width === canvas.width && frame.height === canvas.height;

/** Composites one row of rgba8 over another. Neither is premultiplied. */
function blendRow(source: Uint8Array, under: Uint8Array): void {
  for (let at = 0; at < source.length; at += CHANNELS) {
    const alpha = source[at + ALPHA];
    const rest = (under[at + ALPHA] * (OPAQUE - alpha)) / OPAQUE;
    if (rest === 0) {
      for (let channel = at; channel < at + CHANNELS; channel++) under[channel] = source[channel];
    } else if (alpha > 0) {
      for (let color = at; color < at + ALPHA; color++)
        under[color] = (source[color] * alpha + under[color] * rest) / (alpha + rest) + 0.5;
      under[at + ALPHA] = alpha + rest + 0.5;
    }
  }
}

function rowOf({ bytes, rowBytes }: Band, { x, y, width }: Region, row: number): Uint8Array {
  const start = (y + row) * rowBytes + x * CHANNELS;
  return bytes.subarray(start, start + width * CHANNELS);
}

/** The picture that an animation shows. Like browsers, it ignores the background colour that the file suggests. */
export class Canvas {
  /** A canvas that is transparent throughout holds no pixels. */
  #band: Band | undefined;
  /** The rectangle to clear before the next frame is drawn. */
  #disposed: Region | undefined;

  constructor(
    private readonly size: Size,
    private readonly context: Context,
  ) {}

  /** The memory that the canvas has counted against the limit. */
  get bytes(): number {
    return this.#band?.bytes.length ?? 0;
  }

  /** The pixels as rgba8. The next frame may be drawn in the same memory. */
  pixels(): Band {
    const { width, height } = this.size;
    if (!this.#band) this.context.reserve(CHANNELS * width * height);
    this.#band ??= createBand(rgba8, width, height);
    return this.#band;
  }

  clear(): void {
    this.context.release(this.bytes);
    this.#band = this.#disposed = undefined;
  }

  /** Draws a frame's rgba8 pixels, and takes over their memory, which the caller has counted. */
  async draw(frame: Band, control: FrameControl): Promise<void> {
    const disposed = this.#disposed;
    this.#disposed = control.dispose ? control : undefined;
    if (!this.#band && covers(frame, this.size)) {
      this.#band = frame;
      return;
    }
    const band = this.pixels();
    for (let row = 0; disposed && row < disposed.height; row++) rowOf(band, disposed, row).fill(0);
    for (let row = 0; row < frame.height; row++) {
      const source = frame.bytes.subarray(row * frame.rowBytes, (row + 1) * frame.rowBytes);
      if (control.blend) blendRow(source, rowOf(band, control, row));
      else rowOf(band, control, row).set(source);
      if (row % ROWS_PER_PAUSE === 0) await this.context.pause();
    }
    this.context.release(frame.bytes.length);
  }

  /** A copy of the pixels as rgb8, for a canvas that is known to be opaque. */
  colors(): Band {
    const { bytes, width, height } = this.pixels();
    const colors = this.context.allocate(3 * width * height);
    for (let from = 0, to = 0; to < colors.length; from += CHANNELS) {
      colors[to++] = bytes[from];
      colors[to++] = bytes[from + 1];
      colors[to++] = bytes[from + 2];
    }
    return bandOver(rgb8, width, height, colors);
  }
}
