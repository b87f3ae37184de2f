import { corrupt, unsupported } from "@gil-ts/codec";
import {
  type Channel,
  cmyk,
  cmyka,
  float32,
  float64,
  gray,
  gray1,
  gray2,
  gray4,
  grayAlpha,
  int8,
  int16,
  int32,
  type Palette,
  type PixelFormat,
  rgb,
  rgb8,
  rgba,
  type SampleFormat,
  sampleFormat,
  uint8,
  uint16,
  uint32,
} from "@gil-ts/core";
import type { Directory } from "./directory.js";
import { EXTRA_SAMPLE } from "./fields.js";
import type { Layout } from "./layout.js";

/** What the samples of a page mean. */
export interface Colors {
  /** With a palette, the format of the indices. */
  readonly pixelFormat: PixelFormat;
  readonly palette?: Palette;
  readonly premultiplied: boolean;
  /** For each channel, the sample that holds it. Extra samples other than alpha are left out. */
  readonly sources: readonly number[];
}

const SPACES = [gray, grayAlpha, rgb, rgba, cmyk, cmyka] as const;
const CHANNELS = [uint8, uint16, uint32, int8, int16, int32, float32, float64] as const;

/** The formats that hold TIFF samples as they are. */
export const pixelFormats = [
  gray1,
  gray2,
  gray4,
  .../* @__PURE__ */ SPACES.flatMap((space) => CHANNELS.map((channel) => formatOf(space, channel))),
];

type StoredFormat<Space, Each> = Space extends (typeof SPACES)[number]
  ? Each extends Channel
    ? SampleFormat<Space, Each>
    : never
  : never;

function formatOf<Space extends (typeof SPACES)[number], Each extends Channel>(space: Space, channel: Each) {
  // The compiler does not distribute the call over the two unions.
  return sampleFormat(space, channel) as StoredFormat<Space, Each>;
}

/** The narrowest channel that loses nothing. */
function channelOf({ sampleFormat: kind, bitsPerSample: bits }: Layout): Channel {
  if (kind === "unsigned" && bits <= 32) return bits <= 8 ? uint8 : bits <= 16 ? uint16 : uint32;
  if (kind === "signed" && [8, 16, 32].includes(bits)) return bits === 8 ? int8 : bits === 16 ? int16 : int32;
  if (kind === "float" && [16, 32, 64].includes(bits)) return bits === 64 ? float64 : float32;
  throw unsupported(`${bits}-bit ${kind} samples are not supported.`);
}

async function readPalette(directory: Directory, { bitsPerSample, sampleFormat: kind }: Layout): Promise<Palette> {
  if (bitsPerSample > 16 || kind !== "unsigned") {
    throw unsupported(`Palettes with ${bitsPerSample}-bit ${kind} indices are not supported.`);
  }
  const size = 2 ** bitsPerSample;
  if (directory.count("ColorMap") !== 3 * size) throw corrupt(`The page needs a palette of ${size} colours.`);
  const map = await directory.integers("ColorMap", 3 * size);
  // Some writers store 8-bit values. libtiff takes a map with nothing above 255 for one of theirs.
  const step = map.some((value) => value > 255) ? 257 : 1;
  const entries = Array.from({ length: size }, (_, index) => {
    const [red, green, blue] = [0, 1, 2].map((color) => Math.round(map[color * size + index] / step));
    return { red, green, blue };
  });
  return { pixelFormat: rgb8, entries };
}

export async function readColors(directory: Directory, layout: Layout): Promise<Colors> {
  const { photometric, samplesPerPixel, bitsPerSample } = layout;
  const channel = channelOf(layout);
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
  if (photometric === "ycbcr" && (channel !== uint8 || bitsPerSample !== 8 || samplesPerPixel !== colors)) {
    throw unsupported("YCbCr is supported only as three 8-bit samples.");
  }
  if (samplesPerPixel < colors) throw corrupt(`RGB needs three samples in a pixel, not ${samplesPerPixel}.`);

  const extras = await directory.integers("ExtraSamples", samplesPerPixel - colors);
  // RGBA from before the field was defined has a fourth sample and nothing to describe it.
  const undeclared = photometric === "rgb" && samplesPerPixel === 4 && extras.length === 0;
  const alpha = undeclared
    ? 0
    : extras.findIndex((kind) => kind === EXTRA_SAMPLE.associatedAlpha || kind === EXTRA_SAMPLE.straightAlpha);
  const premultiplied = extras[alpha] === EXTRA_SAMPLE.associatedAlpha;
  if (alpha >= 0 && photometric === "palette") throw unsupported("A palette with an alpha sample is not supported.");
  if (premultiplied && photometric === "min-is-white") {
    throw unsupported("Min-is-white with associated alpha is not supported.");
  }

  const bitFormat = [gray1, gray2, gray4].find(({ bitsPerPixel }) => bitsPerPixel === bitsPerSample);
  // Tiles are joined byte by byte.
  const joinable = layout.chunksAcross === 1 || (layout.chunk.width * bitsPerSample) % 8 === 0;
  return {
    pixelFormat:
      bitFormat && samplesPerPixel === 1 && joinable
        ? bitFormat
        : sampleFormat(alpha < 0 ? opaque : withAlpha, channel),
    premultiplied,
    sources: [...opaque.colors.keys(), ...(alpha < 0 ? [] : [colors + alpha])],
    ...(photometric === "palette" && { palette: await readPalette(directory, layout) }),
  };
}
