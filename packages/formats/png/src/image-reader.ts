import type { ForwardReader } from "@gil-ts/codec";
import type { Band, ReadContext, Reader } from "@gil-ts/core";
import { reservedBand } from "./band.js";
import { applyColorKey } from "./color-key.js";
import { deinterlace } from "./deinterlace.js";
import type { PngDetails, PngHeader } from "./header.js";
import { RowDecoder, type RowSource } from "./row-decoder.js";

/** Reads one image, the default one or a frame, whose data comes next in `input`. */
export function imageReader(input: ForwardReader, header: PngHeader, context: ReadContext): Reader<PngDetails> {
  const { info, width, height, storedFormat, colorKey } = header;
  let decoder: RowDecoder | undefined;
  let source: RowSource | undefined;
  let unkeyed: Band | undefined;
  let row = 0;

  async function rows(): Promise<RowSource> {
    decoder ??= new RowDecoder(input, header, context);
    source ??= header.interlaced ? await deinterlace(decoder, header, context) : decoder;
    return source;
  }

  async function readKeyed(into: Band, key: readonly number[]): Promise<void> {
    if (!unkeyed || unkeyed.height < into.height) {
      context.release(unkeyed?.bytes.length ?? 0);
      unkeyed = reservedBand(storedFormat, width, into.height, context);
    }
    const count = await (await rows()).read(unkeyed.subband(0, into.height));
    if (count > 0) applyColorKey(unkeyed.subband(0, count), into.subband(0, count), key);
  }

  return {
    info,
    async readRows(into) {
      await (colorKey ? readKeyed(into, colorKey) : (await rows()).read(into));
      row += into.height;
      if (row === height) await decoder?.finish();
    },
    async skipRows(count) {
      await (await rows()).skip(count);
      row += count;
    },
    async close() {
      const open = decoder;
      decoder = source = unkeyed = undefined;
      await open?.close();
    },
  };
}
