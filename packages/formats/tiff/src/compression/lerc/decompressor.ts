import { corrupt, unsupported } from "@gil-ts/codec";
import { inflate } from "@gil-ts/codec/zlib";
import type { Context } from "@gil-ts/core";
import { chunkBytes, chunkSamples, hasChromaBlocks } from "../../chunk-size.js";
import type { Decompressor, Pieces, Wanted } from "../../decompressor.js";
import type { Page } from "../../page.js";
import type { StoredBytes } from "../../stored-bytes.js";
import { History } from "../history.js";
import { pooled } from "../pool.js";
import { DATA_TYPES, damaged, FLOAT32, FLOAT64, INT8, INT16, INT32, UINT8, UINT16, UINT32 } from "./blob-reader.js";
import { type BlobHeader, openBlob, type Raster, readMask } from "./header.js";
import { readValues } from "./values.js";

// Esri's Limited Error Raster Compression, in the way that libtiff stores it.
/** The second value of LercParameters says what the blobs are compressed with in turn. */
const [PLAIN, DEFLATE, ZSTD] = [0, 1, 2];
const DATA_TYPE: Readonly<Record<string, number | undefined>> = {
  signed8: INT8,
  unsigned8: UINT8,
  signed16: INT16,
  unsigned16: UINT16,
  signed32: INT32,
  unsigned32: UINT32,
  float32: FLOAT32,
  float64: FLOAT64,
};
/** More than the header, ranges and code table that one sample can need. */
const OVERHEAD_BYTES = 2048;

async function unwrapperOf({ directory, file }: Page): Promise<(stored: StoredBytes, wanted: Wanted) => Pieces> {
  const [, outer = PLAIN] = await directory.integers("LercParameters", 2);
  if (outer === PLAIN) return (stored) => stored.parts();
  if (outer === DEFLATE) return (stored) => inflate(stored.parts());
  if (outer !== ZSTD) throw unsupported(`LERC inside compression ${outer} is not supported.`);
  return (await import("../zstd/decompressor.js")).zstdDecompressor(file.context).decompress;
}

async function gather(pieces: Pieces, most: number, into: History, context: Context): Promise<Uint8Array> {
  into.reset(Infinity);
  for await (const piece of pieces) {
    if (into.end + piece.length > most) throw damaged();
    into.append(piece);
    await context.pause();
  }
  return into.last(into.end);
}

function fillMasked({ depth }: BlobHeader, { samples, stride, valid }: Raster, value: number): void {
  for (let pixel = 0; pixel < valid.length; pixel++) {
    if (!valid[pixel]) for (let sample = 0; sample < depth; sample++) samples[pixel * stride + sample] = value;
  }
}

export async function lercDecompressor(page: Page): Promise<Decompressor> {
  const { layout, file, info } = page;
  const { context } = file;
  const { sampleFormat, depth, chunk } = layout;
  const dataType = DATA_TYPE[sampleFormat + depth];
  if (dataType === undefined || hasChromaBlocks(layout)) {
    throw unsupported("LERC is supported only with samples of 8, 16, 32 or 64 bits that are not subsampled.");
  }
  const unwrap = await unwrapperOf(page);
  const stride = chunkSamples(layout);
  // At worst, a blob holds each sample as it is, and a mask.
  const mostBytes = 2 * chunkBytes(layout, chunk.height) + stride * OVERHEAD_BYTES;
  // libtiff masks the floats that are NaN. Other writers mask nodata.
  const masked = sampleFormat === "float" ? Number.NaN : (info.metadata?.nodata ?? 0);

  /** Fills `into` from blobs that each hold all the samples of a pixel, or one of them with a mask of its own. */
  async function decode(blobs: Uint8Array, into: Uint8Array<ArrayBuffer>, valid: Uint8Array, type: number) {
    const samples = new DATA_TYPES[type](into.buffer);
    for (let done = 0, rest = blobs; done < stride; ) {
      if (rest.length === 0 && type === UINT8 && done > 0 && done === stride - 1) {
        // An alpha that is only ever clear or opaque is stored as the mask.
        for (let pixel = 0; pixel < valid.length; pixel++) samples[pixel * stride + done] = 255 * valid[pixel];
        return;
      }
      const { header, input } = openBlob(rest);
      const sameSize = header.width === chunk.width && header.width * header.height === valid.length;
      if (!sameSize || header.dataType !== type || header.depth < 1 || done + header.depth > stride) {
        throw corrupt("The LERC data does not fit its strip or tile.");
      }
      const raster = { samples: samples.subarray(done), stride, valid };
      readMask(input, header, valid);
      for (const _ of readValues(input, header, raster)) await context.pause();
      if (header.validPixels < valid.length) fillMasked(header, raster, masked);
      [done, rest] = [done + header.depth, rest.subarray(input.bytes.length)];
    }
  }

  return pooled(
    () => new History(context),
    async function* (buffer, stored, wanted) {
      const blobs = await gather(unwrap(stored, wanted), mostBytes, buffer, context);
      // A tile is whole even at the edge of the image, and some writers pad the last strip too.
      const height = Math.max(wanted.rows, Math.min(chunk.height, openBlob(blobs).header.height));
      const [bytes, pixels] = [chunkBytes(layout, height), chunk.width * height];
      const [into, valid] = [context.allocate(bytes), context.allocate(pixels)];
      try {
        await decode(blobs, into, valid, dataType);
        yield into;
      } finally {
        context.release(bytes + pixels);
      }
    },
  );
}
