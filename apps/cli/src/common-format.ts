import {
  cmyk,
  cmyka,
  compatible,
  float64,
  gray,
  grayAlpha,
  type PixelFormat,
  rgb,
  rgba,
  sampleFormat,
  uint8,
  uint16,
  withExtra,
} from "@gil-ts/core";

const SPACES = { gray: [gray, grayAlpha], rgb: [rgb, rgba], cmyk: [cmyk, cmyka] };

/** A format that holds both without loss. */
export function commonFormat(a: PixelFormat, b: PixelFormat): PixelFormat {
  if (compatible(a, b)) return a;
  const { base } = a.colorSpace;
  const spaces = base === b.colorSpace.base && (base === "gray" || base === "cmyk") ? SPACES[base] : SPACES.rgb;
  const channels = [...a.channelList, ...b.channelList];
  const channel =
    [uint8, uint16].find(({ bits }) => channels.every((each) => each.integer && each.bits <= bits)) ?? float64;
  const space = spaces[Number(a.hasAlpha || b.hasAlpha)];
  const [extra = []] = [a, b].map(({ colorSpace }) => colorSpace.extra ?? []).sort((x, y) => y.length - x.length);
  return sampleFormat(extra.length > 0 ? withExtra(space, extra) : space, channel);
}
