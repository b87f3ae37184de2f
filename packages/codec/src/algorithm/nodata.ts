// Which samples hold no data. As in GDAL, each channel is judged by itself. Alpha always holds data.
import { convertChannel, type Header, type Pixel } from "@gil-ts/core";
import { backdropFor, type Paint } from "./color.js";

/** The part of a header that says what the values mean. */
export type Described = Pick<Header, "pixelFormat" | "metadata">;

/** The value of a sample of `color` that holds no data, as its channel stores it. It is undefined if there can be none. */
export function nodataIn({ pixelFormat, metadata }: Described, color: string): number | undefined {
  const nodata = metadata?.nodata;
  if (nodata === undefined || color === "alpha") return undefined;
  const channel = pixelFormat.channels[color];
  const stored = convertChannel(nodata, channel, channel);
  return channel.integer && stored !== nodata ? undefined : stored;
}

/** Whether any sample of such an image can be nodata. */
export const hasNodata = (image: Described): boolean =>
  image.pixelFormat.colorSpace.colors.some((color) => nodataIn(image, color) !== undefined);

/** Whether a sample is nodata, which may be NaN. */
export const isNodata = (value: number, nodata: number): boolean =>
  value === nodata || (Number.isNaN(value) && Number.isNaN(nodata));

/** The distance from a float to its neighbours, as a share of it and at the least, by the bits of its channel. */
const floatStep = (value: number, bits: number) =>
  bits === 32 ? Math.max(Math.abs(value) * 2 ** -23, 2 ** -126) : Math.max(Math.abs(value) * 2 ** -52, 2 ** -1022);

/** A function that moves a computed value of `color` to the next one if it would be stored as nodata, as GDAL does. */
export function nodataAvoider(image: Described, color: string): (value: number) => number {
  const nodata = nodataIn(image, color);
  if (nodata === undefined) return (value) => value;
  const { min, max, integer, bits } = image.pixelFormat.channels[color];
  const step = integer ? 1 : floatStep(nodata, bits);
  const below = nodata === min ? nodata + step : nodata - step;
  const above = nodata === max ? below : nodata + step;
  // An integer channel saturates, so all that lies beyond one of its ends is stored as that end.
  const low = integer && nodata === min ? -Infinity : nodata - step / 2;
  const high = integer && nodata === max ? Infinity : nodata + step / 2;
  return (value) => (value >= low && value <= high ? (value < nodata ? below : above) : value);
}

/** `backdropFor` an image that may have nodata, which then fills each channel that no `background` gives a value. */
export function nodataBackdrop(image: Described, background: Paint | undefined): Pixel {
  const { colors, extra } = image.pixelFormat.colorSpace;
  const pixel = backdropFor(image.pixelFormat, background);
  for (const color of background === undefined ? colors : (extra ?? [])) {
    if (typeof background !== "object" || !(color in background)) pixel[color] = nodataIn(image, color) ?? pixel[color];
  }
  return pixel;
}

/** The header of a result, and its plan's `keepsNodata`. The header loses a nodata that only the source can hold. */
export function nodataTraits(source: Described, header: Header): { header: Header; keepsNodata?: true } {
  const nodata = source.metadata?.nodata;
  if (nodata === undefined) return { header };
  const { pixelFormat, width, height, metadata: { nodata: _, ...metadata } = {} } = header;
  const kept = { pixelFormat, width, height, metadata: { ...metadata, nodata } };
  return hasNodata(kept) === hasNodata(source)
    ? { header: kept, keepsNodata: true }
    : { header: { ...kept, metadata } };
}
