// What the adjustments share: one function applied to every colour but alpha.
import { opaqueColors, pixelPlan } from "@gil-ts/codec/algorithm";
import {
  asBand,
  type Channel,
  type ColorSpace,
  convertChannel,
  copyPixels,
  float64,
  type Header,
  type MutableView,
  type OperationPlan,
  type RowPlan,
  transformChannels,
  uint8,
  type View,
} from "@gil-ts/core";
import { mapPlan } from "./map-plan.js";
import { throughRgb } from "./through-rgb.js";

/** From one fraction of a channel's range to another. */
export type Curve = (fraction: number) => number;

/** A larger table would not stay in the processor's cache. */
const MAX_TABLE_ENTRIES = 2 ** 16;

/** One call for a whole image would keep V8 from optimising the loop well. */
const RUN_BYTES = 2 ** 14;

function tableOf(curve: Curve, channel: Channel): Int32Array {
  const range = channel.max - channel.min;
  return Int32Array.from({ length: range + 1 }, (_, index) => convertChannel(curve(index / range), float64, channel));
}

/** A curve in the values of one channel. */
type ChannelCurve = (value: number) => number;

/** The curve in a channel's own values: a table, where that is less work than the pixels are. Both round alike. */
function inValues(curve: Curve, channel: Channel, pixels: number): ChannelCurve {
  const { min, max, integer, bits } = channel;
  const range = max - min;
  // A scoped channel's memory may hold values outside its range, which a table would lack.
  const length = 2 ** bits;
  if (!integer || range !== length - 1 || length > Math.min(pixels, MAX_TABLE_ENTRIES)) {
    return (value) => curve((value - min) / range) * range + min;
  }
  const table = tableOf(curve, channel);
  return (value) => table[value - min];
}

function byChannel(source: View, target: MutableView, curveFor: (channel: Channel) => ChannelCurve): void {
  const { colorSpace, channels, channelList, hasAlpha } = source.pixelFormat;
  const [first] = channelList;
  if (!hasAlpha && channelList.every((channel) => channel === first)) {
    transformChannels(source, target, curveFor(first));
    return;
  }
  for (const color of colorSpace.colors) {
    const [from, to] = [source.channel(color), target.channel(color)];
    if (color === "alpha") copyPixels(from, to);
    else transformChannels(from, to, curveFor(channels[color]));
  }
}

function lookUp(from: Uint8Array, to: Uint8Array, table: Uint8Array): void {
  // Four bytes to a load and a store.
  const source = new DataView(from.buffer, from.byteOffset, from.length);
  const target = new DataView(to.buffer, to.byteOffset, to.length);
  const whole = from.length & ~3;
  for (let at = 0; at < whole; at += 4) {
    const word = source.getInt32(at, true);
    const low = table[word & 255] | (table[(word >> 8) & 255] << 8);
    target.setInt32(at, low | (table[(word >> 16) & 255] << 16) | (table[word >>> 24] << 24), true);
  }
  for (let at = whole; at < from.length; at++) to[at] = table[from[at]];
}

/** The usual case, as one pass over the bytes. Returns false if the views are not tight rows of one 8-bit format. */
function byBytes(source: View, target: MutableView, byteTable: () => Uint8Array): boolean {
  const { storage, channelList, hasAlpha } = source.pixelFormat;
  const plain = storage === "samples" && !hasAlpha && channelList.every(({ name }) => name === uint8.name);
  const [from, to] = plain && target.is(source.pixelFormat) ? [asBand(source), asBand(target)] : [];
  if (!from || !to) return false;
  const table = byteTable();
  for (let at = 0; at < from.bytes.length; at += RUN_BYTES) {
    lookUp(from.bytes.subarray(at, at + RUN_BYTES), to.bytes.subarray(at, at + RUN_BYTES), table);
  }
  return true;
}

/** A curve has no meaning for a hue or an ink, so spaces with such colours are adjusted as the RGB that they show. */
function needsRgb(space: ColorSpace): boolean {
  const lights = ["gray", "red", "green", "blue"];
  return !!space.toRgb && !!space.fromRgb && !opaqueColors(space).every((color) => lights.includes(color));
}

/** The tables are made when the first band needs them, and serve the later ones. */
function colorsPlan(header: Header, curve: Curve): RowPlan {
  if (needsRgb(header.pixelFormat.colorSpace)) {
    return mapPlan(
      header,
      throughRgb(header.pixelFormat, ({ red, green, blue, alpha }) => ({
        red: curve(red),
        green: curve(green),
        blue: curve(blue),
        alpha,
      })),
    );
  }
  const pixels = header.width * header.height;
  const curves = new Map<Channel, ChannelCurve>();
  const curveFor = (channel: Channel) => {
    const made = curves.get(channel) ?? inValues(curve, channel, pixels);
    curves.set(channel, made);
    return made;
  };
  let bytes: Uint8Array | undefined;
  const byteTable = () => {
    bytes ??= Uint8Array.from(tableOf(curve, uint8));
    return bytes;
  };
  return mapPlan(header, (source, target) => {
    if (!byBytes(source, target, byteTable)) byChannel(source, target, curveFor);
  });
}

/** The plan that applies a curve to the colours. */
export function curvePlan(header: Header, curve: Curve): OperationPlan {
  const scope = needsRgb(header.pixelFormat.colorSpace) ? "mixed" : "colors";
  return pixelPlan(header, scope, (colors) => colorsPlan(colors, curve));
}
