import { type Context, copyPixels, type OutputDevice, type Writer } from "@gil-ts/core";
import { ByteWriter } from "../byte-writer.js";
import { type RasterLayout, stripHeight, uprightRows } from "./layout.js";

/** A file that is to be written: its rows, and what goes around them. */
interface RasterOutput {
  /** Its pixel format is compatible with that of the rows. */
  readonly layout: RasterLayout;
  readonly before: Uint8Array;
  /** What follows the pixels, which end at `position`. */
  after?(position: number): Uint8Array | undefined;
  /** Codes whole rows, each by itself. The result need only last until the next call. */
  compress?(rows: Uint8Array): Uint8Array;
}

/**
 * A Writer for rows that are stored from any corner. It holds one strip of them, unless they are bottom-up and cannot
 * be put in place, because the device cannot seek or because compression leaves their places unknown until the end.
 */
export async function rasterWriter(device: OutputDevice, file: RasterOutput, context: Context): Promise<Writer> {
  const { layout, before, compress } = file;
  const { width, height, rowBytes, bottomUp } = layout;
  const holds = bottomUp && !(device.seek && !compress);
  const seeks = bottomUp && !holds;
  const stripRows = stripHeight(layout, context);
  const strip = context.allocate(stripRows * rowBytes);
  // A known size is refused now, before any work is done.
  if (holds && !compress) context.reserve(height * rowBytes);
  const held: Uint8Array[] = [];
  const output = new ByteWriter(device);
  await output.write(before);
  let top = 0;
  let filled = 0;

  async function store(count: number): Promise<void> {
    const rows = strip.subarray(0, count * rowBytes);
    const bytes = compress?.(rows) ?? rows;
    top += count;
    filled = 0;
    if (holds) {
      if (compress) context.reserve(bytes.length);
      held.push(bytes.slice());
      return context.pause();
    }
    if (seeks) await output.seek(before.length + (height - top) * rowBytes);
    await output.write(bytes);
  }

  return {
    async writeRows(rows) {
      for (let done = 0; done < rows.height; ) {
        const count = Math.min(stripRows, height - top);
        const taken = Math.min(count - filled, rows.height - done);
        copyPixels(rows.subband(done, taken), uprightRows(layout, strip, count).subimage(0, filled, width, taken));
        done += taken;
        filled += taken;
        if (filled === count) await store(count);
      }
    },
    async finish() {
      for (let bytes = held.pop(); bytes; bytes = held.pop()) await output.write(bytes);
      if (seeks) await output.seek(before.length + height * rowBytes);
      const after = file.after?.(output.position);
      if (after) await output.write(after);
      await output.flush();
    },
  };
}
