import {
  type Band,
  copyPixels,
  type Point,
  type ReadContext,
  type Reader,
  type ReaderInfo,
  type View,
} from "@gil-ts/core";
import type { ByteReader } from "../byte-reader.js";
import { truncated } from "../errors.js";
import { seekable } from "../memory-devices.js";
import { type RasterLayout, stripHeight, uprightRows } from "./layout.js";
import { type Damage, plainStrips, type ReadStrip, type RunDecoder, runStrips } from "./strips.js";
import { anyBitSet, setBits } from "./zero-alpha.js";

/** The pixels of a file that is being read. */
export interface RasterInput {
  /** Not past `start`, unless it can seek. */
  readonly input: ByteReader;
  readonly start: number;
  readonly layout: RasterLayout;
  /** Default: the rows are not compressed. */
  readonly runs?: RunDecoder;
  /** The bits of a pixel that hold alpha, if they are to be set when they are zero in the whole image. */
  readonly doubtfulAlpha?: number;
  /** Turns the file's pixels into the Reader's. Default `copyPixels`. */
  unpack?(stored: View, into: Band): void;
  /** Gets the input just after the pixels, which took `length` bytes, to warn of what should not follow them. */
  checkEnd(input: ByteReader, length: number): Promise<void>;
}

/** A read from a disk costs about as much as copying this many bytes. */
const WORTH_A_SEEK = 32 * 1024;

/** Any rectangle of a raster, through one strip that is kept for the next call. */
class Raster {
  readonly #start: number;
  readonly #stripRows: number;
  readonly #readStrip: ReadStrip;
  readonly #bytes: Uint8Array;
  #strip: { first: number; count: number; bytes: Uint8Array; rows: View; damage?: Damage } | undefined;
  #unusedAlpha = 0;

  /** `input` is at the first pixel. */
  constructor(
    private readonly input: ByteReader,
    private readonly file: RasterInput,
    private readonly context: ReadContext,
  ) {
    const { layout, runs } = file;
    this.#start = input.position;
    this.#stripRows = stripHeight(layout, context);
    this.#bytes = context.allocate(this.#stripRows * layout.rowBytes);
    this.#readStrip = runs
      ? runStrips(input, layout, this.#stripRows, runs, context)
      : plainStrips(input, layout, context);
  }

  /** The strip that has `row`, counted in the file's order. */
  async #stripWith(row: number) {
    const first = row - (row % this.#stripRows);
    if (this.#strip?.first === first) return this.#strip;
    const { layout } = this.file;
    const count = Math.min(this.#stripRows, layout.height - first);
    const bytes = this.#bytes.subarray(0, count * layout.rowBytes);
    this.#strip = undefined;
    const damage = await this.#readStrip(first, count, bytes);
    if (first + count === layout.height && !damage) {
      await this.file.checkEnd(this.input, this.input.position - this.#start);
    }
    setBits(bytes, layout, this.#unusedAlpha);
    await this.context.pause();
    this.#strip = { first, count, bytes, rows: uprightRows(layout, bytes, count), damage };
    return this.#strip;
  }

  /** Looks for a pixel with alpha before any is handed out, so that every way of reading sees the same. */
  async settleAlpha(mask: number): Promise<void> {
    const { layout } = this.file;
    for (let row = 0; row < layout.height; row += this.#stripRows) {
      const { bytes, damage } = await this.#stripWith(row);
      if (anyBitSet(bytes, layout, mask)) return;
      if (damage) break;
    }
    this.#unusedAlpha = mask;
    this.#strip = undefined;
  }

  #unpack(stored: View, into: Band): void {
    (this.file.unpack ?? copyPixels)(stored, into);
  }

  async read({ x, y }: Point, into: Band): Promise<void> {
    const { height, bottomUp } = this.file.layout;
    for (let done = 0; done < into.height; ) {
      const row = bottomUp ? height - 1 - y - done : y + done;
      const { first, count, rows, damage } = await this.#stripWith(row);
      const top = bottomUp ? first + count - 1 - row : row - first;
      const taken = Math.min(count - top, into.height - done);
      if (damage && damage.row <= (bottomUp ? row : row + taken - 1)) this.context.lostPixels(damage.error);
      this.#unpack(rows.subimage(x, top, into.width, taken), into.subband(done, taken));
      done += taken;
    }
  }

  /** Like `read`, but it fetches only the wanted columns where the rest of a row is long. */
  async readRegion(origin: Point, into: Band): Promise<void> {
    const { layout, runs } = this.file;
    const pixelBytes = layout.pixelFormat.bitsPerPixel / 8;
    const part = { ...layout, width: into.width, rowBytes: into.width * pixelBytes };
    if (runs || pixelBytes < 1 || layout.rowBytes - part.rowBytes < WORTH_A_SEEK) return this.read(origin, into);

    const left = layout.rightToLeft ? layout.width - origin.x - into.width : origin.x;
    const bytes = this.#bytes.subarray(0, part.rowBytes);
    const stored = uprightRows(part, bytes, 1);
    this.#strip = undefined;
    for (let y = 0; y < into.height; y++) {
      const row = layout.bottomUp ? layout.height - 1 - origin.y - y : origin.y + y;
      await this.input.seek(this.#start + row * layout.rowBytes + left * pixelBytes);
      const got = await this.input.readUpTo(bytes);
      if (got < bytes.length) this.context.lostPixels(truncated());
      setBits(bytes.fill(0, got), part, this.#unusedAlpha);
      this.#unpack(stored, into.subband(y, 1));
      await this.context.pause();
    }
  }
}

/**
 * A Reader for rows that are stored plainly or run-length coded, from any corner. It holds one strip of them, unless
 * they must be read out of order and the device cannot seek: then it holds the rest of the file.
 */
export function rasterReader<Details>(
  info: ReaderInfo<Details>,
  file: RasterInput,
  context: ReadContext,
): Reader<Details> {
  const { input, doubtfulAlpha } = file;
  const outOfOrder = file.layout.bottomUp || !!doubtfulAlpha;
  let raster: Raster | undefined;
  let y = 0;

  async function open(): Promise<Raster> {
    await input.seek(file.start);
    raster = new Raster(outOfOrder ? await seekable(input, context) : input, file, context);
    if (doubtfulAlpha) await raster.settleAlpha(doubtfulAlpha);
    return raster;
  }

  return {
    info,
    async readRows(into) {
      await (raster ?? (await open())).read({ x: 0, y }, into);
      y += into.height;
    },
    async skipRows(count) {
      y += count;
    },
    readRegion:
      outOfOrder || input.device.seek
        ? async (origin, into) => (raster ?? (await open())).readRegion(origin, into)
        : undefined,
    close() {
      raster = undefined;
    },
  };
}
