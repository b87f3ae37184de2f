import { corrupt, unsupported } from "@gil-ts/codec";
import { cmyk, cmyka, gray, grayAlpha, type Palette, type PixelFormat, rgb, rgb8, rgba, rgba8 } from "@gil-ts/core";
import type { Directory } from "./directory.js";
import { EXTRA_SAMPLE } from "./fields.js";
import type { Layout } from "./layout.js";
import { storedFormat } from "./pixel-formats.js";

/** What the samples of a page mean. */
export interface Colors {
  /** With a palette, the format of the indices. */
  readonly pixelFormat: PixelFormat;
  readonly palette?: Palette;
  readonly premultiplied: boolean;
  /** For each channel, the sample that holds it. Extra samples other than alpha are left out. */
  readonly sources: readonly number[];
  /** For each channel, the value that each value of its sample stands for. Only a palette with alpha needs them. */
  readonly tables?: readonly Uint8Array[];
}

/** CorelDRAW's code for straight alpha, which libtiff accepts. */
const COREL_ALPHA = 999;
const ALPHAS: readonly number[] = [EXTRA_SAMPLE.associatedAlpha, EXTRA_SAMPLE.straightAlpha, COREL_ALPHA];
const MAX_INDEX_BITS = 16;

/** The reds, the greens and the blues. */
async function readColorMap(directory: Directory, bits: number): Promise<Uint8Array[]> {
  const size = 2 ** bits;
  if (directory.count("ColorMap") !== 3 * size) throw corrupt(`The page needs a palette of ${size} colours.`);
  const map = await directory.integers("ColorMap", 3 * size);
  // Some writers store 8-bit values. libtiff takes a map with nothing above 255 for one of theirs.
  const step = map.some((value) => value > 255) ? 257 : 1;
  const values = new Uint8Array(map.map((value) => Math.round(value / step)));
  return [0, 1, 2].map((color) => values.subarray(color * size, (color + 1) * size));
}

/** `indices` describes the samples as if they were gray. */
async function withPalette(directory: Directory, layout: Layout, indices: Colors): Promise<Colors> {
  const depths = indices.sources.map((source) => layout.bitsPerSample[source]);
  if (layout.sampleFormat !== "unsigned" || depths.some((bits) => bits > MAX_INDEX_BITS)) {
    throw unsupported(`Palettes with ${depths[0]}-bit ${layout.sampleFormat} indices are not supported.`);
  }
  const [reds, greens, blues] = await readColorMap(directory, depths[0]);
  if (depths.length === 1) {
    const entries = Array.from(reds, (red, index) => ({ red, green: greens[index], blue: blues[index] }));
    return { ...indices, palette: { pixelFormat: rgb8, entries } };
  }
  // An indexed image has no room for a sample of alpha, so these colours are looked up as they are read.
  const opaque = 2 ** depths[1] - 1;
  const alphas = Uint8Array.from({ length: opaque + 1 }, (_, value) => Math.round((255 * value) / opaque));
  return {
    ...indices,
    pixelFormat: rgba8,
    sources: [0, 0, 0, indices.sources[1]],
    tables: [reds, greens, blues, alphas],
  };
}

export async function readColors(directory: Directory, layout: Layout): Promise<Colors> {
  const { photometric, samplesPerPixel, bitsPerSample, sampleFormat: kind } = layout;
  const [opaque, withAlpha] =
    photometric === "cmyk"
      ? [cmyk, cmyka]
      : photometric === "rgb" || photometric === "ycbcr"
        ? [rgb, rgba]
        : [gray, grayAlpha];
  const colors = opaque.colors.length;
  if (photometric === "cmyk" && (samplesPerPixel < colors || (await directory.integer("InkSet", 1)) !== 1)) {
    throw unsupported("Inks other than cyan, magenta, yellow and black are not supported.");
  }
  if (photometric === "ycbcr" && (kind !== "unsigned" || layout.depth !== 8 || samplesPerPixel !== colors)) {
    throw unsupported("YCbCr is supported only as three 8-bit samples.");
  }
  if (samplesPerPixel < colors) throw corrupt(`RGB needs three samples in a pixel, not ${samplesPerPixel}.`);

  const extras = await directory.integers("ExtraSamples", samplesPerPixel - colors);
  // RGBA from before the field was defined has a fourth sample and nothing to describe it.
  const undeclared = photometric === "rgb" && samplesPerPixel === 4 && extras.length === 0;
  const alpha = undeclared ? 0 : extras.findIndex((extra) => ALPHAS.includes(extra));
  const premultiplied = extras[alpha] === EXTRA_SAMPLE.associatedAlpha;
  if (premultiplied && photometric === "min-is-white") {
    throw unsupported("Min-is-white with associated alpha is not supported.");
  }

  const sources = [...opaque.colors.keys(), ...(alpha < 0 ? [] : [colors + alpha])];
  const depths = sources.map((source) => bitsPerSample[source]);
  const pixelFormat = storedFormat(alpha < 0 ? opaque : withAlpha, kind, depths);
  if (!pixelFormat || (kind === "float" && layout.depth === 0)) {
    throw unsupported(`${[...new Set(bitsPerSample)].slice(0, 5).join("/")}-bit ${kind} samples are not supported.`);
  }
  const described = { pixelFormat, premultiplied, sources };
  return photometric === "palette" ? withPalette(directory, layout, described) : described;
}
