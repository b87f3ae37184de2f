import { concatBytes, dataViewOf, unsupported } from "@gil-ts/codec";
import { TYPE } from "@gil-ts/codec/ifd";
import { type Context, tightRowBytes, type WriterHeader } from "@gil-ts/core";
import UTIF from "utif";
import { COMPRESSION, EXTRA_SAMPLE, FIELD, type FieldName, PHOTOMETRIC, RESOLUTION_UNIT } from "../fields.js";
import { colorMap, photometricOf, sampleFormatOf } from "../writer/page-fields.js";
import { withOverrides } from "./override.js";

const { SHORT, LONG, RATIONAL, UNDEFINED } = TYPE;
const [FIRST_ENTRY, ENTRY_BYTES] = [10, 12];
const STRIP_BYTES = 64 * 1024;
/** Their offsets and counts must fit in utif's 20,000 bytes. */
const MAX_STRIPS = 2048;
/** utif stores a rational as ten-thousandths, in 32 bits. */
const [MIN_DENSITY, MAX_DENSITY] = [1e-4, 429_496];

type Field = readonly [name: FieldName, type: number, values: readonly number[]];

function pixelFields(header: WriterHeader): Field[] {
  const { width, height, pixelFormat, palette } = header;
  const { channelList, hasAlpha, bitsPerPixel } = pixelFormat;
  const fields: Field[] = [
    ["ImageWidth", LONG, [width]],
    ["ImageLength", LONG, [height]],
    ["BitsPerSample", SHORT, channelList.map(() => bitsPerPixel / channelList.length)],
    ["Compression", SHORT, [COMPRESSION.none]],
    ["PhotometricInterpretation", SHORT, [PHOTOMETRIC[photometricOf(header)]]],
    ["SamplesPerPixel", SHORT, [channelList.length]],
    ["PlanarConfiguration", SHORT, [1]],
    ["SampleFormat", SHORT, channelList.map(sampleFormatOf)],
  ];
  if (hasAlpha) fields.push(["ExtraSamples", SHORT, [EXTRA_SAMPLE.straightAlpha]]);
  if (palette) fields.push(["ColorMap", SHORT, colorMap(palette, bitsPerPixel)]);
  return fields;
}

function metadataFields({ metadata: { density, orientation } }: WriterHeader, context: Context): Field[] {
  const usable = density && [density.x, density.y].every((value) => value >= MIN_DENSITY && value <= MAX_DENSITY);
  if (density && !usable) context.warn(`utif cannot store a density of ${density.x}×${density.y}, so it was left out.`);
  // The resolution is required. With no unit, it only says that pixels are square.
  return [
    ["Orientation", SHORT, [orientation ?? 1]],
    ["XResolution", RATIONAL, [usable ? density.x : 1]],
    ["YResolution", RATIONAL, [usable ? density.y : 1]],
    ["ResolutionUnit", SHORT, [usable ? RESOLUTION_UNIT.inch : RESOLUTION_UNIT.none]],
  ];
}

function encode(fields: readonly Field[]): Uint8Array {
  const sorted = fields.toSorted(([a], [b]) => FIELD[a] - FIELD[b]);
  // utif's own table lacks some of these fields, and gives the width and height only 16 bits.
  const ttypes = Object.fromEntries(sorted.map(([name, type]) => [FIELD[name], type]));
  const directory = Object.fromEntries(sorted.map(([name, , values]) => [`t${FIELD[name]}`, values]));
  return new Uint8Array(withOverrides(UTIF, { ttypes }, () => UTIF.encode([directory])));
}

/** All that comes before the uncompressed, big-endian rows. */
export function encodeHeader(header: WriterHeader, context: Context): Uint8Array {
  const { width, height, pixelFormat } = header;
  // A shorter one would be no profile, and would have to go inside its entry.
  const icc = header.metadata.icc && header.metadata.icc.length > 4 ? header.metadata.icc : new Uint8Array(0);
  const rowBytes = tightRowBytes(pixelFormat, width);
  const stripRows = Math.min(height, Math.max(Math.floor(STRIP_BYTES / rowBytes), Math.ceil(height / MAX_STRIPS)));
  const tops = Array.from({ length: Math.ceil(height / stripRows) }, (_, strip) => strip * stripRows);
  const described = [...pixelFields(header), ...metadataFields(header, context)];
  const fields = (iccOffset: number, rowsOffset: number): Field[] => [
    ...described,
    ["RowsPerStrip", LONG, [stripRows]],
    ["StripOffsets", LONG, tops.map((top) => rowsOffset + top * rowBytes)],
    ["StripByteCounts", LONG, tops.map((top) => Math.min(stripRows, height - top) * rowBytes)],
    ...(icc.length > 0 ? [["ICCProfile", LONG, [iccOffset]] as const] : []),
  ];

  const iccOffset = encode(fields(0, 0)).length;
  const padding = new Uint8Array(icc.length % 2);
  const rowsOffset = iccOffset + icc.length + padding.length;
  if (rowsOffset + height * rowBytes >= 2 ** 32) throw unsupported("utif cannot write a file of 4 GiB or more.");
  const final = fields(iccOffset, rowsOffset);
  const directory = encode(final);
  if (icc.length > 0) {
    // utif cannot write a field of bytes. It has written the offset, in the last entry, and we correct the rest.
    const entry = dataViewOf(directory.subarray(FIRST_ENTRY + (final.length - 1) * ENTRY_BYTES));
    entry.setUint16(2, UNDEFINED);
    entry.setUint32(4, icc.length);
  }
  return concatBytes([directory, icc, padding]);
}
