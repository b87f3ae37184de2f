import { ByteReader, truncated, unsupported } from "@gil-ts/codec";
import { type Band, type InputDevice, type ReadContext, type Reader, tightRowBytes } from "@gil-ts/core";
import { MAX_INTEGER } from "../chunks.js";
import { readFullHeader } from "../full-header.js";
import { filteredBytes, type PngDetails, type PngHeader } from "../header.js";
import { decodeSamples, plainFile } from "./decode.js";
import { readImageData } from "./image-data.js";

type Samples = Uint8Array | Uint16Array;

/** pngjs holds this many copies of the filtered rows at once. */
const ROW_COPIES = 4;
/** What a typed array costs besides its contents. */
const ARRAY_OVERHEAD = 200;
const ALPHA = 3;
/** Which of pngjs's four samples a pixel keeps, by the number of its channels less one. */
const KEPT_SAMPLES = [[0], [0, ALPHA], [0, 1, 2], [0, 1, 2, ALPHA]];

/** Cuts `pieces` down to the rows that are whole, and says how many those are. */
function keepWholeRows(header: PngHeader, pieces: Uint8Array[]): number {
  const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  if (length === filteredBytes(header)) return header.height;
  const rowBytes = 1 + tightRowBytes(header.storedFormat, header.width);
  if (header.interlaced || length < rowBytes) throw truncated();
  for (let surplus = length % rowBytes, last = pieces.length - 1; surplus > 0; last--) {
    const piece = pieces[last];
    pieces[last] = piece.subarray(0, Math.max(0, piece.length - surplus));
    surplus -= piece.length;
  }
  return Math.floor(length / rowBytes);
}

async function decode(input: ByteReader, header: PngHeader, context: ReadContext): Promise<Samples> {
  const { width, height, bitDepth, storedFormat } = header;
  context.reserve(4 * width * height * Math.ceil(bitDepth / 8));
  const passing = ROW_COPIES * filteredBytes(header) + 2 * height * ARRAY_OVERHEAD;
  context.reserve(passing);
  if (width * storedFormat.bitsPerPixel + 7 > MAX_INTEGER)
    throw unsupported("pngjs cannot read rows of 256 MiB or more.");
  const pieces = await readImageData(input, header, context);
  const samples = decodeSamples(await plainFile({ ...header, height: keepWholeRows(header, pieces) }, pieces));
  context.release(passing);
  return samples;
}

/** Makes the key's colour transparent, and widens narrow grays, which have no form with alpha. */
function applyColorKey(samples: Samples, [red, green = red, blue = red]: readonly number[], bitDepth: number): void {
  const scale = bitDepth < 8 ? 255 / (2 ** bitDepth - 1) : 1;
  for (let at = 0; at < samples.length; at += 4) {
    const keyed = samples[at] === red && samples[at + 1] === green && samples[at + 2] === blue;
    samples[at] *= scale;
    samples[at + ALPHA] *= keyed ? 0 : scale;
  }
}

function storeBits(samples: Samples, { bytes, width, rowBytes, pixelFormat: { bitsPerPixel } }: Band): void {
  bytes.fill(0);
  for (let at = 0, row = 0; at < samples.length; row += rowBytes) {
    for (let bit = 0; bit < width * bitsPerPixel; bit += bitsPerPixel, at += 4) {
      bytes[row + (bit >> 3)] |= samples[at] << (8 - bitsPerPixel - (bit & 7));
    }
  }
}

function storeSamples(samples: Samples, { samples: into, pixelFormat }: Band): void {
  const kept = KEPT_SAMPLES[pixelFormat.channelList.length - 1];
  for (const [channel, sample] of kept.entries()) {
    for (let from = sample, to = channel; from < samples.length; from += 4, to += kept.length) into[to] = samples[from];
  }
}

export async function openPngjsReader(device: InputDevice, context: ReadContext): Promise<Reader<PngDetails>> {
  const input = new ByteReader(device);
  const header = await readFullHeader(input, context);
  const { info, width, colorKey, bitDepth } = header;
  const later = (header.animation?.pageCount ?? 1) - 1;
  if (later > 0)
    context.omit(`The pngjs backend leaves out ${later} later frame(s). Use the default one to read them.`, "content");
  let image: Samples | undefined;
  let row = 0;
  return {
    info,
    async readRows(into) {
      image ??= await decode(input, header, context);
      const samples = image.subarray(4 * width * row, 4 * width * (row + into.height));
      if (colorKey) applyColorKey(samples, colorKey, bitDepth);
      (info.pixelFormat.bitsPerPixel < 8 ? storeBits : storeSamples)(samples, into);
      row += into.height;
    },
    async skipRows(count) {
      row += count;
    },
    close() {
      image = undefined;
    },
  };
}
