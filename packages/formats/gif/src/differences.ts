// Turns whole frames into the rectangles that changed. Pixels are packed rgba8, and are either opaque or 0.
import { exactPalette, quantize } from "@gil-ts/codec/quantize";
import type { Context, Region, Size } from "@gil-ts/core";
import type { IndexedImage } from "./block-writer.js";
import { DO_NOT_DISPOSE, RESTORE_BACKGROUND } from "./blocks.js";

export interface GifWriteSettings {
  readonly colors: number;
  readonly dither: boolean;
}

/** An image must have a pixel, even if nothing has changed. */
const ONE_PIXEL: Region = { x: 0, y: 0, width: 1, height: 1 };

/** The smallest rectangle around the pixels that pass `test`, if any does. */
function boundsOf({ width, height }: Size, test: (at: number) => boolean): Region | undefined {
  let [left, right, top, bottom] = [width, -1, height, -1];
  for (let y = 0; y < height; y++) {
    let first = 0;
    while (first < width && !test(y * width + first)) first++;
    if (first === width) continue;
    let last = width - 1;
    while (last > right && !test(y * width + last)) last--;
    [left, right, top, bottom] = [Math.min(left, first), Math.max(right, last), Math.min(top, y), y];
  }
  return bottom < 0 ? undefined : { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

function union(a: Region, b: Region): Region {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  const [right, bottom] = [Math.max(a.x + a.width, b.x + b.width), Math.max(a.y + a.height, b.y + b.height)];
  return { x, y, width: right - x, height: bottom - y };
}

/** Takes the frames of an animation in order. */
export class FrameDiffer {
  /** The canvas before the next image is drawn, in the colours that were given, so that errors do not add up. */
  readonly #shown: Uint32Array;
  readonly #patch: Uint32Array;
  readonly #indices: Uint8Array;
  #first = true;

  constructor(
    private readonly size: Size,
    private readonly settings: GifWriteSettings,
    private readonly context: Context,
  ) {
    const count = size.width * size.height;
    this.#shown = new Uint32Array(context.allocate(4 * count).buffer);
    this.#patch = new Uint32Array(context.allocate(4 * count).buffer);
    this.#indices = context.allocate(count);
  }

  /** Cuts a region out of a frame. With `masked`, the pixels that are already shown become transparent. */
  #cut(frame: Uint32Array, { x, y, width, height }: Region, masked: boolean): Uint32Array {
    const [shown, patch] = [this.#shown, this.#patch];
    for (let row = 0, to = 0; row < height; row++) {
      const start = (y + row) * this.size.width + x;
      for (let from = start; from < start + width; from++)
        patch[to++] = masked && frame[from] === shown[from] ? 0 : frame[from];
    }
    return patch.subarray(0, width * height);
  }

  async #indexed(frame: Uint32Array, region: Region): Promise<IndexedImage> {
    const { settings, context } = this;
    const indices = this.#indices.subarray(0, region.width * region.height);
    const options = { ...settings, width: region.width, pause: () => context.pause() };
    // The mask costs an entry, which a frame with a full palette cannot spare.
    const colors =
      exactPalette(this.#cut(frame, region, true), indices, settings.colors) ??
      exactPalette(this.#cut(frame, region, false), indices, settings.colors) ??
      (await quantize(this.#cut(frame, region, true), indices, options));
    return { region, colors, indices };
  }

  /**
   * Gives the image that shows `frame`, valid until the next call. Drawing cannot make a pixel transparent, so where
   * `next` needs that, this image must cover the pixel and be disposed of.
   */
  async imageOf(frame: Uint32Array, next: Uint32Array | undefined): Promise<IndexedImage & { disposal: number }> {
    const { size } = this;
    const shown = this.#shown;
    const vanishing = next && boundsOf(size, (at) => next[at] === 0 && frame[at] !== 0);
    // Decoders disagree on what surrounds a small first image, so that one is whole.
    const changed = this.#first
      ? { x: 0, y: 0, width: size.width, height: size.height }
      : boundsOf(size, (at) => frame[at] !== shown[at]);
    this.#first = false;
    const region = changed && vanishing ? union(changed, vanishing) : (changed ?? vanishing ?? ONE_PIXEL);
    const image = await this.#indexed(frame, region);
    shown.set(frame);
    if (!vanishing) return { ...image, disposal: DO_NOT_DISPOSE };
    for (let y = region.y; y < region.y + region.height; y++)
      shown.fill(0, y * size.width + region.x, y * size.width + region.x + region.width);
    // Unless an image has a transparent index, libvips restores the background colour rather than transparency.
    const addsEntry = !image.colors.includes(0) && image.colors.length < this.settings.colors;
    const colors = addsEntry ? Uint32Array.of(...image.colors, 0) : image.colors;
    return { ...image, colors, disposal: RESTORE_BACKGROUND };
  }
}
