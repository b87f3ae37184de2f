import { padded } from "@gil-ts/codec/kernels";
import { blockIndex, type Geometry, type Plane } from "./geometry.js";
import { BLOCK_BYTES, type DecodeMemory } from "./memory.js";

/** How components become pixels. */
export interface ColorHandling {
  /** The first three are YCbCr. */
  readonly ycc: boolean;
  /** Four components, once they are CMYK, have 255 for no ink, as Adobe's files do. */
  readonly inverted: boolean;
}

/** Turns rows of blocks into rows of pixels. */
export class PixelRows {
  readonly #bytes: Uint8Array;
  readonly #invert: number;

  constructor(
    private readonly geometry: Geometry,
    private readonly memory: DecodeMemory,
    private readonly colors: ColorHandling,
  ) {
    this.#bytes = new Uint8Array(memory.buffer);
    // YCCK's first three give red, green and blue, which are already the inverse of its cyan, magenta and yellow.
    this.#invert = (colors.inverted ? 0xffffffff : 0) ^ (colors.ycc ? 0x00ffffff : 0);
  }

  #address(plane: Plane, row: number): number {
    return this.memory.at.planes + plane.offset + (row % plane.ringRows) * plane.stride;
  }

  /** Where row `y` of the image lies among a plane's rows, whose centres are whole numbers. */
  #position({ component, side, height }: Plane, y: number): number {
    const ratio = (component.v * side) / (this.geometry.frame.maxV * this.geometry.side);
    return Math.min(height - 1, Math.max(0, (y + 0.5) * ratio - 0.5));
  }

  /** The first and last row of MCUs that row `y` is made from. */
  mcuRowsOf(y: number): [first: number, last: number] {
    let [first, last] = [Infinity, 0];
    for (const plane of this.geometry.planes) {
      const position = this.#position(plane, y);
      const rows = plane.component.v * plane.side;
      first = Math.min(first, Math.floor(position / rows));
      last = Math.max(last, Math.floor(Math.ceil(position) / rows));
    }
    return [first, last];
  }

  /** Turns the blocks of a row of MCUs into samples. */
  transform(mcuRow: number): void {
    const { kernels, at } = this.memory;
    for (const plane of this.geometry.planes) {
      const { component, side, blocksAcross, index, stride } = plane;
      for (let row = mcuRow * component.v; row < (mcuRow + 1) * component.v; row++) {
        const blocks = at.blocks + BLOCK_BYTES * blockIndex(this.geometry, plane, row);
        kernels.inverseBlocks(
          blocks,
          blocksAcross,
          at.quantization + BLOCK_BYTES * index,
          side,
          this.#address(plane, row * side),
          stride,
        );
      }
    }
  }

  /** The address of a plane's samples for row `y`, one for each pixel. */
  #line(plane: Plane, y: number): number {
    const { width, frame, side } = this.geometry;
    const { kernels, at } = this.memory;
    const position = this.#position(plane, y);
    const upper = Math.floor(position);
    const [from, to] = [plane.component.h * plane.side, frame.maxH * side];
    if (from === to && position === upper) return this.#address(plane, upper);
    const line = at.lines + plane.index * padded(width);
    const [above, below] = [this.#address(plane, upper), this.#address(plane, Math.ceil(position))];
    const parity = plane.component.v * plane.side === frame.maxV * side ? -1 : y % 2;
    kernels.upsample(
      above,
      below,
      Math.round(16 * (position - upper)),
      parity,
      plane.width,
      from,
      to,
      width,
      at.blend + 16,
      line,
    );
    return line;
  }

  /** Row `y`, valid until the next call. Its rows of MCUs must be the last to have been transformed. */
  row(y: number): Uint8Array {
    const { width, planes } = this.geometry;
    const { kernels, at } = this.memory;
    const [first, second, third, fourth = 0] = planes.map((plane) => this.#line(plane, y));
    if (planes.length === 1) return this.#bytes.subarray(first, first + width);
    kernels.writePixels(
      first,
      second,
      third,
      fourth,
      planes.length,
      Number(this.colors.ycc),
      this.#invert,
      width,
      at.pixels,
    );
    return this.#bytes.subarray(at.pixels, at.pixels + width * planes.length);
  }
}
