import { type Channel, float64Like } from "../channel/channel.js";
import { type ColorSpace, gray, sameColorSpace } from "../color/color-space.js";
import { type Layout, type LayoutOf, layoutOf } from "../color/layout.js";
import { GilError, invalidArgument, show } from "../error.js";
import type { Color } from "./pixel.js";
import {
  type Channels,
  formatOf,
  type PixelFormat,
  type SampleFormat,
  sampleFormat,
  uniformFormat,
} from "./pixel-format.js";

/** The same layout in whole samples of another channel. */
export type WithChannel<F extends PixelFormat, C extends Channel> = SampleFormat<F["layout"], C>;

/** The same channels in another order. */
export type WithLayout<F extends PixelFormat, L extends Layout | ColorSpace> = PixelFormat<
  LayoutOf<L>,
  F["channels"],
  F["storage"]
>;

type AnyChannel<C extends Channels> = C extends unknown ? C[keyof C] : never;

// A union of formats may share no colour, and then any of its channels may be meant.
type ChannelOf<C extends Channels, Name extends keyof C> = [Name] extends [never] ? AnyChannel<C> : C[Name];

/** One colour of a format, as gray. */
export type ChannelFormat<F extends PixelFormat, C extends Color<F> = Color<F>> = SampleFormat<
  typeof gray,
  ChannelOf<F["channels"], C>
>;

export function withChannel<F extends PixelFormat, C extends Channel>(pixelFormat: F, channel: C): WithChannel<F, C> {
  return sampleFormat<F["layout"], C>(pixelFormat.layout, channel);
}

/** A format in which any format's values are held unchanged, and from which they round and saturate back. */
export function asFloat64({ layout, channels }: PixelFormat): PixelFormat {
  const wide = layout.order.map((color) => float64Like(channels[color]));
  return formatOf(layout, wide, "samples", "lowFirst");
}

export function withLayout<F extends PixelFormat, L extends Layout | ColorSpace>(
  pixelFormat: F,
  layout: L,
): WithLayout<F, L>;
export function withLayout(pixelFormat: PixelFormat, given: Layout | ColorSpace): PixelFormat {
  const layout = layoutOf(given);
  if (!sameColorSpace(layout.colorSpace, pixelFormat.colorSpace)) {
    throw new GilError("INCOMPATIBLE", `${layout.name} is not a layout of the colours of ${pixelFormat.name}.`);
  }
  const channels = layout.order.map((color) => pixelFormat.channels[color]);
  return formatOf(layout, channels, pixelFormat.storage, pixelFormat.bitOrder);
}

export function channelFormat<F extends PixelFormat, C extends Color<F>>(pixelFormat: F, color: C): ChannelFormat<F, C>;
export function channelFormat(pixelFormat: PixelFormat, color: string): PixelFormat {
  const { name, colorSpace, channels } = pixelFormat;
  if (!colorSpace.colors.includes(color)) {
    throw invalidArgument(`${name} has no colour ${show(color)}. Its colours are ${colorSpace.colors.join(", ")}.`);
  }
  return uniformFormat(gray, channels[color]);
}
