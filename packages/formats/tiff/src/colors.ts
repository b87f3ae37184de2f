import { corrupt, latin1Text, unsupported } from "@gil-ts/codec";
import {
  cmyk,
  cmyka,
  gray,
  grayAlpha,
  type Palette,
  type PixelFormat,
  rgb,
  rgb8,
  rgba,
  sampleFormat,
  uint8,
  withExtra,
} from "@gil-ts/core";
import type { Directory } from "./directory.js";
import { EXTRA_SAMPLE } from "./fields.js";
import { isLab, isLogLuv, type Layout } from "./layout.js";
import { storedFormat } from "./pixel-formats.js";

/** What the samples of a page mean. */
export interface Colors {
  /** With a palette, the format of the indices. */
  readonly pixelFormat: PixelFormat;
  readonly palette?: Palette;
  readonly premultiplied: boolean;
  /** For each channel, the sample that holds it. */
  readonly sources: readonly number[];
  /** The names of the samples that are neither colours nor alpha, whether or not `pixelFormat` has them. */
  readonly extraChannels?: readonly string[];
  /** The rows are delivered with their lowest value for white. Floats are, since they have no range to be inverted in. */
  readonly minIsWhite: boolean;
  /** The rows are RGB or gray that was computed from another colour space, which is the one that a profile describes. */
  readonly converted: boolean;
  /** For each channel, the value that each value of its sample stands for. Only a palette with more samples needs them. */
  readonly tables?: readonly Uint8Array[];
}

/** CorelDRAW's code for straight alpha, which libtiff accepts. */
const COREL_ALPHA = 999;
const ALPHAS: readonly number[] = [EXTRA_SAMPLE.associatedAlpha, EXTRA_SAMPLE.straightAlpha, COREL_ALPHA];
const MAX_INDEX_BITS = 16;
/** More than a hyperspectral sensor has bands. The time to set up a pixel format grows with the square of this. */
const MAX_EXTRA_CHANNELS = 4096;
const PROCESS_INKS = 1;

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
  const { sources, pixelFormat } = indices;
  const depths = sources.map((source) => layout.bitsPerSample[source]);
  if (layout.sampleFormat !== "unsigned" || depths.some((bits) => bits > MAX_INDEX_BITS)) {
    throw unsupported(`Palettes with ${depths[0]}-bit ${layout.sampleFormat} indices are not supported.`);
  }
  const tables = await readColorMap(directory, depths[0]);
  const [reds, greens, blues] = tables;
  if (depths.length === 1) {
    const entries = Array.from(reds, (red, index) => ({ red, green: greens[index], blue: blues[index] }));
    return { ...indices, palette: { pixelFormat: rgb8, entries } };
  }
  // An indexed image has no room for more samples, so these colours are looked up as they are read.
  if (pixelFormat.hasAlpha) {
    const opaque = 2 ** depths[1] - 1;
    tables.push(Uint8Array.from({ length: opaque + 1 }, (_, value) => Math.round((255 * value) / opaque)));
  }
  const [shown, { extra }] = [pixelFormat.hasAlpha ? rgba : rgb, pixelFormat.colorSpace];
  return {
    ...indices,
    pixelFormat: sampleFormat(extra ? withExtra(shown, extra) : shown, uint8),
    sources: [0, 0, ...sources],
    tables,
  };
}

/** Whether the first four inks are cyan, magenta, yellow and black (TIFF 6.0, section 16). */
async function startsWithProcessInks(directory: Directory, { samplesPerPixel }: Layout): Promise<boolean> {
  if (samplesPerPixel < cmyk.colors.length) return false;
  if ((await directory.integer("InkSet", PROCESS_INKS)) === PROCESS_INKS) return true;
  const names = await directory.bytes("InkNames");
  // A page with spot inks must say that its set is not CMYK, and by custom they follow the process inks.
  if (!names) return samplesPerPixel - directory.count("ExtraSamples") > cmyk.colors.length;
  const inks = latin1Text(names.subarray(0, 256)).toLowerCase().split("\0");
  return cmyk.colors.every((color, index) => [color, "cmyk"[index]].includes(inks[index]?.replace("process ", "")));
}

/** The colour space that the page is delivered in, without and with alpha. */
function spacesOf(directory: Directory, layout: Layout) {
  const { photometric, samplesPerPixel } = layout;
  // L* may come without a* and b*.
  if (isLab(layout)) return samplesPerPixel - directory.count("ExtraSamples") < 3 ? [gray, grayAlpha] : [rgb, rgba];
  if (photometric === "cmyk") return [cmyk, cmyka];
  return ["rgb", "ycbcr", "logluv"].includes(photometric) ? [rgb, rgba] : [gray, grayAlpha];
}

/** The first sample that is alpha, if there is one. */
async function findAlpha(directory: Directory, { photometric, samplesPerPixel }: Layout, colors: number) {
  const kinds = await directory.integers("ExtraSamples", samplesPerPixel - colors);
  // RGBA from before the field was defined has a fourth sample and nothing to describe it.
  if (photometric === "rgb" && samplesPerPixel === 4 && kinds.length === 0) return { sample: 3, associated: false };
  const index = kinds.findIndex((kind) => ALPHAS.includes(kind));
  // Spot inks are not listed, and come before the samples that are. Elsewhere libtiff applies a short list from the start.
  const first = photometric === "cmyk" ? samplesPerPixel - kinds.length : colors;
  return index < 0 ? undefined : { sample: first + index, associated: kinds[index] === EXTRA_SAMPLE.associatedAlpha };
}

/** The same page with the samples `others` as extra channels, or as it was if no pixel format can hold them. */
function withExtraChannels({ file }: Directory, layout: Layout, shown: Colors, others: readonly number[]): Colors {
  const sources = [...shown.sources, ...others];
  const depthsOf = (samples: readonly number[]) => samples.map((sample) => layout.bitsPerSample[sample]);
  // The colours of a palette have 8 bits, and the samples of a pixel share one type.
  const fits = layout.photometric !== "palette" || depthsOf(others).every((bits) => bits === 8);
  const space = fits && others.length <= MAX_EXTRA_CHANNELS && withExtra(shown.pixelFormat.colorSpace, namesOf(others));
  const pixelFormat = space && storedFormat(space, layout.sampleFormat, depthsOf(sources));
  if (pixelFormat) return { ...shown, pixelFormat, sources };
  file.context.omit(
    `No pixel format holds the page's ${others.length} extra channels, so they were left out.`,
    "content",
  );
  return shown;
}

const namesOf = (others: readonly number[]) => others.map((_, index) => `extra${index + 1}`);

export async function readColors(directory: Directory, layout: Layout): Promise<Colors> {
  const { photometric, samplesPerPixel, bitsPerSample, sampleFormat: kind } = layout;
  const [opaque, withAlpha] = spacesOf(directory, layout);
  const colors = opaque.colors.length;
  if (photometric === "cmyk" && !(await startsWithProcessInks(directory, layout))) {
    throw unsupported("Inks that do not start with cyan, magenta, yellow and black are not supported.");
  }
  if (photometric === "ycbcr" && (kind !== "unsigned" || layout.depth !== 8 || samplesPerPixel !== colors)) {
    throw unsupported("YCbCr is supported only as three 8-bit samples.");
  }
  if (isLab(layout) && kind !== "float" && layout.depth !== 8 && layout.depth !== 16) {
    throw unsupported("L*a*b* is supported only with 8-bit, 16-bit or floating-point samples.");
  }
  if (samplesPerPixel < colors) throw corrupt(`RGB needs three samples in a pixel, not ${samplesPerPixel}.`);

  const alpha = await findAlpha(directory, layout, colors);
  // Multiplying L*a*b* by alpha has no meaning, and libvips takes such alpha as straight.
  const premultiplied = !!alpha?.associated && !isLab(layout);
  if (premultiplied && photometric === "min-is-white") {
    throw unsupported("Min-is-white with associated alpha is not supported.");
  }

  const sources = [...opaque.colors.keys(), ...(alpha ? [alpha.sample] : [])];
  const depths = sources.map((source) => bitsPerSample[source]);
  const pixelFormat = storedFormat(alpha ? withAlpha : opaque, kind, depths);
  if (!pixelFormat || (kind === "float" && layout.depth === 0)) {
    throw unsupported(`${[...new Set(bitsPerSample)].slice(0, 5).join("/")}-bit ${kind} samples are not supported.`);
  }
  const others = [...bitsPerSample.keys()].filter((sample) => !sources.includes(sample));
  const shown: Colors = {
    pixelFormat,
    premultiplied,
    sources,
    minIsWhite: photometric === "min-is-white" && kind === "float",
    converted: isLab(layout) || isLogLuv(layout),
    ...(others.length > 0 && { extraChannels: namesOf(others) }),
  };
  const keep = others.length > 0 && directory.file.context.keepExtraSamples;
  const described = keep ? withExtraChannels(directory, layout, shown, others) : shown;
  return photometric === "palette" ? withPalette(directory, layout, described) : described;
}
