import { type Channel, convertPixel, type Metadata, type Palette, rgb, rgb16, type WriterHeader } from "@gil-ts/core";
import type { Field } from "../directory-bytes.js";
import { TYPE } from "../field-types.js";
import { COMPRESSION, EXTRA_SAMPLE, FIELD, PHOTOMETRIC, PREDICTOR, RESOLUTION_UNIT, SAMPLE_FORMAT } from "../fields.js";
import { long, rational, shorts } from "./directory.js";
import { exifFields } from "./exif.js";
import type { PagePlan } from "./plan.js";

/** All the reds, then the greens, then the blues, for every index that `bits` can hold. */
export function colorMap({ pixelFormat, entries }: Palette, bits: number): number[] {
  const colors = entries.map((entry) => convertPixel(entry, pixelFormat, rgb16));
  return rgb.colors.flatMap((color) => Array.from({ length: 2 ** bits }, (_, index) => colors[index]?.[color] ?? 0));
}

export function photometricOf({ palette, pixelFormat }: WriterHeader): keyof typeof PHOTOMETRIC {
  const { base } = pixelFormat.colorSpace;
  if (palette) return "palette";
  return base === "rgb" || base === "cmyk" ? base : "min-is-black";
}

export function sampleFormatOf({ integer, min }: Channel): number {
  return SAMPLE_FORMAT[integer ? (min < 0 ? "signed" : "unsigned") : "float"];
}

function metadataFields({ density, orientation = 1, icc, exif }: Metadata): Field[] {
  return [
    shorts(FIELD.Orientation, [orientation]),
    // The resolution is required. With no unit, it only says that pixels are square.
    rational(FIELD.XResolution, density?.x ?? 1),
    rational(FIELD.YResolution, density?.y ?? 1),
    shorts(FIELD.ResolutionUnit, [density ? RESOLUTION_UNIT.inch : RESOLUTION_UNIT.none]),
    ...(icc?.length ? [{ tag: FIELD.ICCProfile, type: TYPE.UNDEFINED, count: icc.length, bytes: icc }] : []),
    ...(exif ? exifFields(exif) : []),
  ];
}

/** The directory of a page whose strips or tiles have been written. */
export function pageFields(plan: PagePlan, offsets: readonly number[], byteCounts: readonly number[]): Field[] {
  const { header, compression, predictor, planar, tiled, chunk } = plan;
  const { width, height, pixelFormat, palette, metadata } = header;
  const { channelList, hasAlpha, bitsPerPixel } = pixelFormat;
  const depths = channelList.map(({ bits }) => bits);
  return [
    long(FIELD.ImageWidth, width),
    long(FIELD.ImageLength, height),
    shorts(FIELD.BitsPerSample, depths),
    shorts(FIELD.SampleFormat, channelList.map(sampleFormatOf)),
    shorts(FIELD.SamplesPerPixel, [channelList.length]),
    shorts(FIELD.PhotometricInterpretation, [
      PHOTOMETRIC[compression === "g4" ? "min-is-white" : photometricOf(header)],
    ]),
    shorts(FIELD.PlanarConfiguration, [planar ? 2 : 1]),
    shorts(FIELD.Compression, [COMPRESSION[compression === "g4" ? "ccitt-g4" : compression]]),
    ...(predictor === "none" ? [] : [shorts(FIELD.Predictor, [PREDICTOR[predictor]])]),
    ...(hasAlpha ? [shorts(FIELD.ExtraSamples, [EXTRA_SAMPLE.straightAlpha])] : []),
    ...(palette ? [shorts(FIELD.ColorMap, colorMap(palette, bitsPerPixel))] : []),
    ...(tiled
      ? [long(FIELD.TileWidth, chunk.width), long(FIELD.TileLength, chunk.height)]
      : [long(FIELD.RowsPerStrip, chunk.height)]),
    { tag: tiled ? FIELD.TileOffsets : FIELD.StripOffsets, positions: offsets },
    { tag: tiled ? FIELD.TileByteCounts : FIELD.StripByteCounts, positions: byteCounts },
    ...metadataFields(metadata),
  ];
}
