import { readToEnd, truncated, unsupported, wholeImageReader } from "@gil-ts/codec";
import {
  type Band,
  createBand,
  gray32,
  type InputDevice,
  imageBytes,
  interleavedView,
  type ReadContext,
  type Reader,
  transformChannels,
  type View,
} from "@gil-ts/core";
import { unpackFields } from "../bit-fields.js";
import { storedRowBytes } from "../format.js";
import { type BmpCompression, type BmpDetails, declaresAlpha } from "../header.js";
import { type BmpFile, endOfFile, openBmp } from "../open.js";
import { paddedWidth } from "../runs.js";
import { checkRuntime } from "./buffer.js";
import { decodeWords } from "./decode.js";
import { prepareRuns } from "./runs.js";

const SKIPPED = 0xffffffff;

const NOT_DECODED: { readonly [Kind in BmpCompression]?: string } = {
  huffman: "Huffman compression",
  rle24: "24-bit RLE",
  jpeg: "an embedded JPEG",
  png: "an embedded PNG",
};

function checkKind({ compression, bitsPerPixel }: BmpDetails): void {
  const kind = NOT_DECODED[compression] ?? (bitsPerPixel === 2 ? "2 bits in a pixel" : undefined);
  if (kind) throw unsupported(`The bmp-js backend cannot read BMP with ${kind}. Save it as an ordinary BMP.`);
}

/** How many bytes of `data` are uncompressed rows. */
function checkRows(data: Uint8Array, { header, info }: BmpFile, context: ReadContext): number {
  const length = header.height * storedRowBytes(header.width, header.details.bitsPerPixel);
  if (header.pixelOffset + data.length < (info.minimumFileBytes ?? 0)) context.lostPixels(truncated());
  else if (data.length < length) context.warn("The last row has no padding.");
  return Math.min(length, data.length);
}

function copyIndices(words: Uint32Array, wordsPerRow: number, into: Band): void {
  const indices = interleavedView(gray32, into.width, into.height, words, { rowBytes: 4 * wordsPerRow });
  transformChannels(indices, into.nthChannel(0), (index) => (index === SKIPPED ? 0 : index));
}

function fillUnusedAlpha(words: Uint32Array, alpha: number): void {
  if (words.some((word) => word & alpha)) return;
  for (let at = 0; at < words.length; at++) words[at] |= alpha;
}

async function decode(file: BmpFile, context: ReadContext): Promise<View> {
  const { header, info, input } = file;
  const { width, height, pixelOffset } = header;
  const { compression, masks, topDown } = header.details;
  await input.seek(pixelOffset);
  const data = await readToEnd(input, context);

  const runs = compression.startsWith("rle");
  const wordsPerRow = runs ? paddedWidth(header) : width;
  const used = runs ? prepareRuns(data, header, wordsPerRow, context) : checkRows(data, file, context);
  const end = endOfFile(header, used);
  if (pixelOffset + data.length > end) context.warn("There are bytes after the end of the image.");

  context.reserve(imageBytes(info.pixelFormat, width, height));
  const words = decodeWords(data.subarray(0, used), header, wordsPerRow, context);
  await context.pause();
  const image = createBand(info.pixelFormat, width, height);
  if (masks?.alpha && !declaresAlpha(header.details)) fillUnusedAlpha(words, masks.alpha);
  if (masks) unpackFields(interleavedView(gray32, width, height, words), masks, image);
  else copyIndices(words, wordsPerRow, image);
  context.release(data.length + words.byteLength);
  return topDown ? image : image.flippedUpDown();
}

export async function openReader(device: InputDevice, context: ReadContext): Promise<Reader<BmpDetails>> {
  checkRuntime();
  const file = await openBmp(device, context);
  checkKind(file.header.details);
  return wholeImageReader(file.info, () => decode(file, context));
}
