import { withoutExtra } from "@gil-ts/codec/algorithm";
import { type Channel, channelFormat, matchPixelFormat, type PixelFormat, type PixelFormatSupport } from "@gil-ts/core";

const precision = ({ integer, min, max, bits }: Channel) =>
  integer ? Math.log2(max - min + 1) : bits === 32 ? 24 : 53;
const isFloat = ({ channelList }: PixelFormat) => !channelList[0].integer;

/** The most bits that any colour loses. */
function lostBits(from: PixelFormat, to: PixelFormat): number {
  const least = Math.min(...to.channelList.map(precision));
  const lost = ([color, channel]: [string, Channel]) =>
    precision(channel) - (to.channels[color] ? precision(to.channels[color]) : least);
  return Math.max(0, ...Object.entries(from.channels).map(lost));
}

const losesColor = (from: PixelFormat, to: PixelFormat) =>
  to.colorSpace.base === "gray" && from.colorSpace.base !== "gray";
const losesExtra = (from: PixelFormat, to: PixelFormat) => !!from.colorSpace.extra && !to.colorSpace.extra;
const losesAlpha = (from: PixelFormat, to: PixelFormat) => from.hasAlpha && !to.hasAlpha;

/** The costs of a conversion, with the worst kind first. */
function costs(from: PixelFormat, to: PixelFormat): number[] {
  const changesSpace = to.colorSpace.base !== from.colorSpace.base;
  return [
    losesColor(from, to),
    changesSpace && to.colorSpace.base !== "rgb",
    losesAlpha(from, to),
    lostBits(from, to),
    changesSpace,
    isFloat(from) !== isFloat(to),
    to.channelList[0].min !== 0,
    to.hasAlpha !== from.hasAlpha,
    // Scaling to any other small depth would not keep the values evenly spaced.
    to.storage !== "samples",
    to.bitsPerPixel,
  ].map(Number);
}

/** Of the pixel formats that are supported, the one that loses least of `from`. It is `from` if that will do. */
export function nearestFormat(from: PixelFormat, support: PixelFormatSupport): PixelFormat | undefined {
  if (matchPixelFormat(support, from)) return from;
  const { base, toRgb, extra } = from.colorSpace;
  if (extra) return nearestFormat(withoutExtra(from), support);
  // Channels that are not colours are shown by their first, as gray.
  const shown = toRgb ? from : channelFormat(from, from.colorSpace.colors[0]);
  const ranked = support.pixelFormats
    .filter(({ colorSpace }) => colorSpace.fromRgb || colorSpace.base === base)
    .map((to) => ({ to, costs: costs(to.colorSpace.base === base ? from : shown, to) }));
  ranked.sort(
    (a, b) => a.costs.map((cost, index) => cost - b.costs[index]).find((difference) => difference !== 0) ?? 0,
  );
  return ranked[0]?.to;
}

/** What a conversion loses, in words. */
export function losses(from: PixelFormat, to: PixelFormat): string[] {
  return [
    // Channels that are not colours have no colour to lose, and their conversion gives its own warning.
    losesColor(from, to) && from.colorSpace.toRgb !== undefined && "colour",
    from.colorSpace.base === "cmyk" && to.colorSpace.base !== "cmyk" && "the separation into inks",
    losesExtra(from, to) && `its extra channels (${from.colorSpace.extra?.length})`,
    losesAlpha(from, to) && "transparency",
    lostBits(from, to) > 0 && "precision",
  ].filter((loss) => loss !== false);
}
