import {
  bitAlignedFormat,
  type Channel,
  type ColorSpace,
  cmyk,
  cmyka,
  compatible,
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
  type PixelFormat,
  rgb,
  rgba,
  type SampleFormat,
  sampleFormat,
  scopedChannel,
  uint8,
  uint16,
  uint32,
  withExtra,
} from "@gil-ts/core";
import type { Layout } from "./layout.js";

const SPACES = [gray, grayAlpha, rgb, rgba, cmyk, cmyka] as const;
const CHANNELS = [uint8, uint16, uint32, int8, int16, int32, float32, float64] as const;

/** The usual formats that hold TIFF samples as they are. `match` knows the rest. */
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

const MAX_INTEGER_BITS = 32;

/** The format that keeps the values of samples with these depths, if there is one. */
export function storedFormat(
  space: ColorSpace,
  kind: Layout["sampleFormat"],
  depths: readonly number[],
): PixelFormat | undefined {
  const depth = depths.every((bits) => bits === depths[0]) ? depths[0] : 0;
  if (kind === "float") {
    return [16, 24, 32, 64].includes(depth) ? sampleFormat(space, depth === 64 ? float64 : float32) : undefined;
  }
  if (depths.some((bits) => bits > MAX_INTEGER_BITS)) return undefined;
  if (kind === "unsigned") {
    const whole = [uint8, uint16, uint32].find(({ bits }) => bits === depth);
    return whole ? sampleFormat(space, whole) : bitAlignedFormat(space, depths, { bitOrder: "highFirst" });
  }
  // Bit fields have no sign, so an odd depth takes part of the range of the next larger integer.
  const holder = [int8, int16, int32].find(({ bits }) => bits >= depth);
  if (!holder || depth === 0) return undefined;
  const half = 2 ** (depth - 1);
  return sampleFormat(space, holder.bits === depth ? holder : scopedChannel(holder, -half, half - 1));
}

/** One of TIFF's colour spaces, followed by the same extra channels as `colorSpace`. */
function knownSpace({ name, base, colors, extra }: ColorSpace): ColorSpace | undefined {
  if (!extra?.length) return SPACES.find((space) => space.name === name);
  const shown = colors.slice(0, -extra.length).join();
  const space = SPACES.find((each) => each.base === base && each.colors.join() === shown);
  return space && withExtra(space, extra);
}

const depthOf = ({ min, max }: Channel) => Math.log2(max - min + 1);

/** A format with extra channels and samples of a built-in type. There are too many for `pixelFormats` to list. */
function usualWithExtra(wanted: PixelFormat): PixelFormat | undefined {
  const space = wanted.colorSpace.extra && knownSpace(wanted.colorSpace);
  return space && CHANNELS.map((channel) => sampleFormat(space, channel)).find((each) => compatible(each, wanted));
}

/** The format, compatible with `wanted`, in which some TIFF file is read. */
export function match(wanted: PixelFormat): PixelFormat | undefined {
  const usual = usualWithExtra(wanted);
  if (usual) return usual;
  const { colorSpace, channelList } = wanted;
  const space = knownSpace(colorSpace);
  const depths = channelList.map(depthOf);
  if (space?.colors.length !== depths.length || !depths.every((bits) => Number.isInteger(bits) && bits > 0))
    return undefined;
  const stored = storedFormat(space, channelList[0].min < 0 ? "signed" : "unsigned", depths);
  return stored && compatible(stored, wanted) ? stored : undefined;
}

/** A format that `pixelFormats` lacks, as TIFF lays it out: unsigned samples of any depth, or extra channels. */
export function bitFormatOf(wanted: PixelFormat): PixelFormat | undefined {
  const usual = usualWithExtra(wanted);
  if (usual) return usual;
  const { colorSpace, channelList } = wanted;
  const space = knownSpace(colorSpace);
  const unsigned = channelList.every((each) => each.integer && each.min === 0 && Number.isInteger(depthOf(each)));
  return space && unsigned ? bitAlignedFormat(space, channelList.map(depthOf), { bitOrder: "highFirst" }) : undefined;
}
