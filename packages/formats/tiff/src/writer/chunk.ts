import { swapBytes } from "@gil-ts/codec";
import { deflateBytes } from "@gil-ts/codec/zlib";
import type { Band, Context } from "@gil-ts/core";
import type { RowEncoder } from "./bit-writer.js";
import { group4Encoder } from "./group4.js";
import { LzwEncoder } from "./lzw.js";
import { packBitsEncoder } from "./packbits.js";
import type { PagePlan } from "./plan.js";

/** Turns samples into differences, which wrap as the array does (TIFF 6.0, section 14). */
function subtractLeft(samples: Uint8Array | Uint16Array | Uint32Array, stride: number): void {
  for (let at = samples.length - 1; at >= stride; at--) samples[at] -= samples[at - stride];
}

/** Adobe's TIFF Technical Note 3: the highest byte of every sample comes first, then the next. */
function separateBytes(row: Uint8Array, size: number): void {
  const samples = row.slice();
  const count = row.length / size;
  for (let byte = 0; byte < size; byte++) {
    for (let sample = 0; sample < count; sample++)
      row[byte * count + sample] = samples[sample * size + size - 1 - byte];
  }
}

/** Changes a row, in place, into what the compressor takes. */
function prepare(row: Uint8Array, { pixelFormat }: Band, { header, predictor, inverted }: PagePlan): void {
  const { channelList } = pixelFormat;
  const size = channelList[0].bits / 8;
  if (inverted) for (let at = 0; at < row.length; at++) row[at] = ~row[at];
  // A page of whole bytes follows the file's byte order, where other depths run on from the highest bit.
  else if (header.pixelFormat.channelList.every(({ bits }) => bits === 24)) swapBytes(row, 3);
  else if (predictor === "float") {
    separateBytes(row, size);
    subtractLeft(row, channelList.length);
  } else if (predictor === "horizontal") {
    const array = size === 1 ? Uint8Array : size === 2 ? Uint16Array : Uint32Array;
    subtractLeft(new array(row.buffer as ArrayBuffer, row.byteOffset, row.length / size), channelList.length);
  }
}

function rowEncoder({ compression }: PagePlan, width: number): RowEncoder | undefined {
  if (compression === "lzw") return new LzwEncoder();
  if (compression === "packbits") return packBitsEncoder();
  return compression === "g4" ? group4Encoder(width) : undefined;
}

/**
 * Starts to compress a strip or tile, and uses up its pixels. The outer promise covers the work on this thread, and
 * the inner one what goes on beside it.
 */
export async function encodeChunk(
  chunk: Band,
  plan: PagePlan,
  context: Context,
): Promise<{ bytes: Promise<Uint8Array> }> {
  const { bytes, rowBytes } = chunk;
  const encoder = rowEncoder(plan, chunk.width);
  for (let at = 0; at < bytes.length; at += rowBytes) {
    const row = bytes.subarray(at, at + rowBytes);
    prepare(row, chunk, plan);
    encoder?.add(row);
    if (at % 2 ** 17 < rowBytes) await context.pause();
  }
  if (plan.compression === "deflate") return { bytes: deflateBytes(bytes, { level: plan.compressionLevel }) };
  return { bytes: Promise.resolve(encoder?.finish() ?? bytes) };
}
