import type { Band, Context, Region, Size } from "@gil-ts/core";
import { RESTORE_BACKGROUND, RESTORE_PREVIOUS } from "./blocks.js";
import type { GifImage } from "./header.js";
import { storedRow } from "./image-data.js";

/** The logical screen, as packed rgba8. It starts transparent, because browsers ignore the background colour. */
export class Canvas {
  readonly #pixels: Uint32Array;
  /** What must be undone before the next image: the region is cleared, or gets its saved pixels back. */
  #disposal: { readonly region: Region; readonly saved?: Uint32Array } | undefined;

  constructor(
    private readonly size: Size,
    private readonly context: Pick<Context, "allocate" | "release">,
  ) {
    this.#pixels = new Uint32Array(context.allocate(4 * size.width * size.height).buffer);
  }

  #row({ x, y, width }: Region, row: number): Uint32Array {
    const start = (y + row) * this.size.width + x;
    return this.#pixels.subarray(start, start + width);
  }

  #dispose(): void {
    if (!this.#disposal) return;
    const { region, saved } = this.#disposal;
    for (let row = 0; row < region.height; row++) {
      if (saved) this.#row(region, row).set(saved.subarray(row * region.width, (row + 1) * region.width));
      else this.#row(region, row).fill(0);
    }
    this.context.release(saved?.byteLength ?? 0);
    this.#disposal = undefined;
  }

  /** Disposes of the last image, and draws as much of this one as has indices and lies on the canvas. */
  draw(image: GifImage, indices: Uint8Array, colors: Uint32Array): void {
    this.#dispose();
    const { x, y } = image;
    const width = Math.min(image.width, this.size.width - x);
    const height = Math.min(image.height, this.size.height - y);
    if (width <= 0 || height <= 0) return;
    const region = { x, y, width, height };
    if (image.disposal === RESTORE_BACKGROUND) this.#disposal = { region };
    if (image.disposal === RESTORE_PREVIOUS) {
      const saved = new Uint32Array(this.context.allocate(4 * width * height).buffer);
      for (let row = 0; row < height; row++) saved.set(this.#row(region, row), row * width);
      this.#disposal = { region, saved };
    }
    const pixels = this.#pixels;
    for (let row = 0; row < height; row++) {
      let from = storedRow(image, row) * image.width;
      const end = Math.min(from + width, indices.length);
      for (let to = (y + row) * this.size.width + x; from < end; from++, to++) {
        const color = colors[indices[from]];
        if (color !== 0) pixels[to] = color;
      }
    }
  }

  /** Copies the rows from `top` on into a band of rgb8 or rgba8. */
  copyRows(top: number, { bytes, width, height, pixelFormat }: Band): void {
    const rows = this.#pixels.subarray(top * width, (top + height) * width);
    if (pixelFormat.hasAlpha) {
      bytes.set(new Uint8Array(rows.buffer, rows.byteOffset, rows.byteLength));
      return;
    }
    for (let from = 0, to = 0; from < rows.length; from++, to += 3) {
      const pixel = rows[from];
      bytes[to] = pixel;
      bytes[to + 1] = pixel >> 8;
      bytes[to + 2] = pixel >> 16;
    }
  }
}
