import type { Field } from "@gil-ts/codec/ifd";
import { type Channel, convertPixel, type Palette, rgb, rgb16, type WriterHeader } from "@gil-ts/core";
import { COMPRESSION, EXTRA_SAMPLE, FIELD, PHOTOMETRIC, PREDICTOR, SAMPLE_FORMAT } from "../fields.js";
import { long, shorts } from "./directory.js";
import type { PagePlan } from "./plan.js";

/** The ExtraSamples code of a sample that is not alpha. */
const UNSPECIFIED_SAMPLE = 0;

/** All the reds, then the greens, then the blues, for every index that `bits` can hold. */
export function colorMap({ pixelFormat, entries }: Palette, bits: number): number[] {
  const colors = entries.map((entry) => convertPixel(entry, pixelFormat, rgb16));
  return rgb.colors.flatMap((color) => Array.from({ length: 2 ** bits }, (_, index) => colors[index]?.[color] ?? 0));
}

export function photometricOf({ palette, pixelFormat, metadata }: WriterHeader): keyof typeof PHOTOMETRIC {
  const { base } = pixelFormat.colorSpace;
  if (palette) return "palette";
  return base === "rgb" || base === "cmyk" ? base : metadata.minIsWhite ? "min-is-white" : "min-is-black";
}

export function sampleFormatOf({ integer, min }: Channel): number {
  return SAMPLE_FORMAT[integer ? (min < 0 ? "signed" : "unsigned") : "float"];
}

/** The fields that say how a page is stored. They keep the two lists, which may be filled in afterwards. */
export function pageFields(plan: PagePlan, offsets: readonly number[], byteCounts: readonly number[]): Field[] {
  const { header, compression, predictor, planar, tiled, chunk } = plan;
  const { width, height, pixelFormat, palette } = header;
  const { channelList, hasAlpha, bitsPerPixel } = pixelFormat;
  const depths = channelList.map(({ bits }) => bits);
  const extraSamples = [
    ...(hasAlpha ? [EXTRA_SAMPLE.straightAlpha] : []),
    ...(pixelFormat.colorSpace.extra ?? []).map(() => UNSPECIFIED_SAMPLE),
  ];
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
    ...(extraSamples.length > 0 ? [shorts(FIELD.ExtraSamples, extraSamples)] : []),
    ...(palette ? [shorts(FIELD.ColorMap, colorMap(palette, bitsPerPixel))] : []),
    ...(tiled
      ? [long(FIELD.TileWidth, chunk.width), long(FIELD.TileLength, chunk.height)]
      : [long(FIELD.RowsPerStrip, chunk.height)]),
    { tag: tiled ? FIELD.TileOffsets : FIELD.StripOffsets, positions: offsets },
    { tag: tiled ? FIELD.TileByteCounts : FIELD.StripByteCounts, positions: byteCounts },
  ];
}
