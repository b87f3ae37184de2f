import { ByteReader, corrupt, swapBytes } from "@gil-ts/codec";
import {
  type Band,
  createBand,
  deviceN,
  gray1,
  gray8,
  type InputDevice,
  type PixelFormat,
  type ReadContext,
  type Reader,
  type SampleArray,
  sampleFormat,
  transformChannels,
  uint8,
  uint16,
} from "@gil-ts/core";
import { readAscii } from "./ascii.js";
import { TUPLE_TYPES } from "./format.js";
import { type PnmDetails, type PnmHeader, readHeader, storedRowBytes } from "./header.js";
import { readTrailer, type Trailer } from "./trailer.js";

function pixelFormatOf({ depth, bitmap, details: { maxval, tupleType = "" } }: PnmHeader): PixelFormat {
  if (bitmap || (tupleType === "BLACKANDWHITE" && maxval === 1 && depth === 1)) return gray1;
  const wide = maxval > 255;
  const name = tupleType.replace("BLACKANDWHITE", "GRAYSCALE");
  // Without a tuple type, the first that has this depth is what Netpbm takes it for.
  const [, formats] =
    Object.entries(TUPLE_TYPES).find(([each, [{ channelList }]]) =>
      name ? each === name : channelList.length === depth && depth <= 4,
    ) ?? [];
  const pixelFormat: PixelFormat = formats?.[wide ? 1 : 0] ?? sampleFormat(deviceN(depth), wide ? uint16 : uint8);
  if (pixelFormat.channelList.length > depth)
    throw corrupt(`The tuple type ${name} needs more than ${depth} samples in a pixel.`);
  return pixelFormat;
}

/** Scales from `maxval` to the samples' own range, and says whether any were above it. */
function scaler(maxval: number): (samples: SampleArray) => boolean {
  const max = maxval > 255 ? 65535 : 255;
  if (maxval === max) return () => false;
  const table = Uint16Array.from({ length: maxval + 1 }, (_, value) => Math.round((value * max) / maxval));
  return (samples) => {
    let over = false;
    for (let at = 0; at < samples.length; at++) {
      over ||= samples[at] > maxval;
      samples[at] = table[Math.min(samples[at], maxval)];
    }
    return over;
  };
}

export async function openPnmReader(device: InputDevice, context: ReadContext): Promise<Reader<PnmDetails>> {
  const input = new ByteReader(device);
  const header = await readHeader(input, context);
  const { width, height, depth, ascii, bitmap, details } = header;
  const pixelFormat = pixelFormatOf(header);
  const colors = pixelFormat.channelList.length;
  const scale = scaler(details.maxval);
  const rowBytes = storedRowBytes(header);
  const comment = details.comments.join("\n").trim();
  const end = input.position + height * (ascii ? width * depth : rowBytes);
  let row = 0;
  let trailer: Trailer | undefined;

  /** A caller that wants only some rows must hear of further images too, where a seek can find them. */
  async function checkAhead(): Promise<void> {
    if (trailer || ascii || !device.seek || (device.size ?? 0) <= end) return;
    const { position } = input;
    await input.seek(end);
    trailer = await readTrailer(input, context);
    await input.seek(position);
  }

  async function readSamples(into: Band): Promise<void> {
    let over: boolean;
    try {
      await (ascii ? readAscii(input, into.samples, bitmap, context) : input.read(into.bytes));
    } finally {
      // The rows before a failure still count.
      if (!ascii && details.maxval > 255) swapBytes(into.bytes, 2);
      over = scale(into.samples);
    }
    // Not after a failure, when the rest of `into` holds whatever it held before.
    if (over) context.warn(`Some samples are above the maxval of ${details.maxval}, and were read as that.`);
  }

  let wideRow: Band | undefined;

  /** For rows that are larger in the file than in memory: bits as whole samples, or planes that the tuple type leaves out. */
  async function readWideRow(into: Band): Promise<void> {
    if (!wideRow) {
      context.reserve(2 * width * depth);
      wideRow = createBand(
        pixelFormat === gray1 ? gray8 : sampleFormat(deviceN(depth), pixelFormat.channelList[0]),
        width,
        1,
      );
    }
    await readSamples(wideRow);
    const copy = pixelFormat !== gray1 ? (value: number) => value : (value: number) => Number(value > 0 !== bitmap);
    for (let color = 0; color < colors; color++)
      transformChannels(wideRow.nthChannel(color), into.nthChannel(color), copy);
  }

  async function readBits({ bytes }: Band): Promise<void> {
    const count = await input.readUpTo(bytes);
    for (let at = 0; at < count; at++) bytes[at] = ~bytes[at];
    await input.read(bytes.subarray(count));
  }

  return {
    info: {
      width,
      height,
      pixelFormat,
      details,
      ...(comment && { metadata: { text: [{ keyword: "Comment", text: comment }] } }),
      minimumFileBytes: end,
    },
    async readRows(into) {
      await checkAhead();
      if (bitmap && !ascii) await readBits(into);
      else if (pixelFormat !== gray1 && colors === depth) await readSamples(into);
      else for (let y = 0; y < into.height; y++) await readWideRow(into.subband(y, 1));
      row += into.height;
      if (row < height) return;
      trailer ??= await readTrailer(input, context);
      if (trailer === "strayBytes") context.warn("There are bytes after the last row.");
    },
    skipRows: ascii
      ? undefined
      : (count) => {
          row += count;
          return input.skip(count * rowBytes);
        },
  };
}
