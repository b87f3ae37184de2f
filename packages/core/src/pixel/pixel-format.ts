import { type Channel, checkChannel, packedChannel } from "../channel/channel.js";
import { sampleBytes } from "../channel/sample.js";
import type { ColorSpace } from "../color/color-space.js";
import { asLayout, type Layout, type LayoutOf, layoutOf } from "../color/layout.js";
import { invalidArgument, show } from "../error.js";

/** Whole samples; fields of one little-endian word per pixel; or fields that run on with no gap between pixels. */
export type Storage = "samples" | "packed" | "bitAligned";

/** Which end of the word or byte the first channel takes. */
export type BitOrder = "lowFirst" | "highFirst";

export type Channels = { readonly [color: string]: Channel };

// These two members exist only in types. Method parameters compare in both directions, so a format that is generic
// or known only at run time passes, while two known formats must agree.
export declare const pixelsOf: unique symbol;
export declare const colorsOf: unique symbol;

/** A layout, a channel for each colour, and how they are stored. */
export interface PixelFormat<L extends Layout = Layout, C extends Channels = Channels, S extends Storage = Storage> {
  readonly name: string;
  /** Equal for formats with the same meaning and the same bytes. Its text is not for parsing. */
  readonly id: string;
  readonly layout: L;
  readonly colorSpace: L["colorSpace"];
  /** By colour name. */
  readonly channels: C;
  /** In the colour space's order. */
  readonly channelList: readonly Channel[];
  readonly hasAlpha: boolean;
  readonly storage: S;
  readonly bitOrder: BitOrder;
  /** With the unused bits of a packed word. */
  readonly bitsPerPixel: number;
  [pixelsOf]?(signature: [L["colorSpace"]["name"], C]): void;
  [colorsOf]?(signature: L["colorSpace"]["name"]): void;
}

type Uniform<L extends Layout, C extends Channel> = { readonly [Color in L["colorSpace"]["colors"][number]]: C };

type ByOrder<L extends Layout, List extends readonly Channel[]> = number extends List["length"] | L["order"]["length"]
  ? Uniform<L, List[number]>
  : {
      readonly [I in keyof L["order"] & `${number}` as L["order"][I] & string]: Extract<List[I & keyof List], Channel>;
    };

type Fields<Bits extends readonly number[]> = { [I in keyof Bits]: Channel<`packed${Bits[I]}`> };

/** The type of a whole-sample format with one channel for all its colours. */
export type SampleFormat<L extends Layout | ColorSpace, C extends Channel> = PixelFormat<
  LayoutOf<L>,
  Uniform<LayoutOf<L>, C>,
  "samples"
>;

/** The type of a packed or bit-aligned format. */
export type BitFormat<L extends Layout | ColorSpace, Bits extends readonly number[], S extends Storage> = PixelFormat<
  LayoutOf<L>,
  ByOrder<LayoutOf<L>, Fields<Bits>>,
  S
>;

const DEPTHS: Readonly<Record<string, string>> = {
  uint8: "8",
  uint16: "16",
  uint32: "32",
  int8: "8s",
  int16: "16s",
  int32: "32s",
  float32: "32f",
  float64: "64f",
};

const MAX_PACKED_BITS = 64;

function nameOf(layout: string, channels: readonly Channel[], storage: Storage): string {
  const prefix = /\d$/.test(layout) ? `${layout}_` : layout;
  if (storage !== "samples") {
    const bits = channels.map((channel) => channel.bits);
    return prefix + bits.join(Math.max(...bits) > 9 ? "_" : "");
  }
  const names = channels.map((channel) => channel.name);
  if (new Set(names).size > 1) return `${layout}<${names.join(",")}>`;
  return Object.hasOwn(DEPTHS, names[0]) ? prefix + DEPTHS[names[0]] : `${layout}<${names[0]}>`;
}

/** The bits of a packed pixel's word, or else those of its channels. */
function bitsPerPixel(channels: readonly Channel[], storage: Storage): number {
  if (storage === "samples") return 8 * sampleBytes(channels[0].sampleType) * channels.length;
  const used = channels.reduce((sum, channel) => sum + channel.bits, 0);
  return storage === "packed" ? ([8, 16, 32].find((bits) => bits >= used) ?? MAX_PACKED_BITS) : used;
}

// Equal formats of one layout are one object, so that === does what people expect.
const formats = /* @__PURE__ */ new WeakMap<Layout, Map<string, PixelFormat>>();

/** Builds any format from channels in memory order, which the caller has checked. */
export function formatOf(
  layout: Layout,
  channels: readonly Channel[],
  storage: Storage,
  bitOrder: BitOrder,
): PixelFormat {
  const { colorSpace, order } = layout;
  const ranges = channels.map(({ name, sampleType, min, max }) => [name, sampleType, min, max]);
  const id = JSON.stringify([colorSpace.name, colorSpace.base, colorSpace.colors, order, ranges, storage, bitOrder]);
  const known = formats.get(layout) ?? new Map<string, PixelFormat>();
  const existing = known.get(id);
  if (existing) return existing;

  const channelList = Object.freeze(colorSpace.colors.map((color) => channels[order.indexOf(color)]));
  const pixelFormat = Object.freeze({
    // The count of extra channels stays last, as in gray16+4.
    name: layout.name.replace(/.+?(?=\+\d+$|$)/, (colors) => nameOf(colors, channels, storage)),
    id,
    layout,
    colorSpace,
    channels: Object.freeze(Object.fromEntries(colorSpace.colors.map((color, index) => [color, channelList[index]]))),
    channelList,
    hasAlpha: colorSpace.colors.includes("alpha"),
    storage,
    bitOrder,
    bitsPerPixel: bitsPerPixel(channels, storage),
  });
  formats.set(layout, known.set(id, pixelFormat));
  return pixelFormat;
}

/** `sampleFormat` without the checks, which a bundle then carries only if its program makes a format. */
export function uniformFormat<L extends Layout | ColorSpace, C extends Channel>(
  layout: L,
  channel: C,
): SampleFormat<L, C>;
export function uniformFormat(given: Layout | ColorSpace, channel: Channel): PixelFormat {
  const layout = asLayout(given);
  const channels = layout.order.map(() => channel);
  return formatOf(layout, channels, "samples", "lowFirst");
}

function checkCount({ name, order }: Layout, channels: readonly Channel[]): void {
  if (channels.length !== order.length)
    throw invalidArgument(`${name} needs ${order.length} channels, not ${channels.length}.`);
}

/** A whole-sample format, with one channel for every colour or a list of them in memory order. */
export function sampleFormat<L extends Layout | ColorSpace, C extends Channel>(
  layout: L,
  channel: C,
): SampleFormat<L, C>;
export function sampleFormat<L extends Layout | ColorSpace, const List extends readonly Channel[]>(
  layout: L,
  channels: List,
): PixelFormat<LayoutOf<L>, ByOrder<LayoutOf<L>, List>, "samples">;
export function sampleFormat(given: Layout | ColorSpace, channels: Channel | readonly Channel[]): PixelFormat {
  const layout = layoutOf(given);
  const list = Array.isArray(channels) ? channels : layout.order.map(() => channels);
  for (const channel of list) checkChannel(channel);
  checkCount(layout, list);
  if (list.some(({ sampleType }) => sampleType !== list[0].sampleType))
    throw invalidArgument("The channels of a whole-sample pixel format must share one sample type.");
  return formatOf(layout, list, "samples", "lowFirst");
}

export interface BitFormatOptions {
  /** Default "lowFirst". */
  readonly bitOrder?: BitOrder;
}

function bitFormat(
  given: Layout | ColorSpace,
  bits: readonly number[],
  storage: Storage,
  options: BitFormatOptions | undefined,
): PixelFormat {
  const layout = layoutOf(given);
  const channels = bits.map(packedChannel);
  const bitOrder = options?.bitOrder ?? "lowFirst";
  checkCount(layout, channels);
  if (bitOrder !== "lowFirst" && bitOrder !== "highFirst")
    throw invalidArgument(`bitOrder must be "lowFirst" or "highFirst", not ${show(bitOrder)}.`);
  const used = bitsPerPixel(channels, "bitAligned");
  if (storage === "packed" && used > MAX_PACKED_BITS)
    throw invalidArgument(`A packed pixel holds up to ${MAX_PACKED_BITS} bits, not ${used}. Use bitAlignedFormat.`);
  return formatOf(layout, channels, storage, bitOrder);
}

/** Fields of `bits`, in memory order, in the smallest little-endian word of 8, 16, 32 or 64 bits that holds them. */
export function packedFormat<L extends Layout | ColorSpace, const Bits extends readonly number[]>(
  layout: L,
  bits: Bits,
  options?: BitFormatOptions,
): BitFormat<L, Bits, "packed">;
export function packedFormat(
  layout: Layout | ColorSpace,
  bits: readonly number[],
  options?: BitFormatOptions,
): PixelFormat {
  return bitFormat(layout, bits, "packed", options);
}

/** Fields of `bits`, in memory order, with each pixel starting at the bit after the last. */
export function bitAlignedFormat<L extends Layout | ColorSpace, const Bits extends readonly number[]>(
  layout: L,
  bits: Bits,
  options?: BitFormatOptions,
): BitFormat<L, Bits, "bitAligned">;
export function bitAlignedFormat(
  layout: Layout | ColorSpace,
  bits: readonly number[],
  options?: BitFormatOptions,
): PixelFormat {
  return bitFormat(layout, bits, "bitAligned", options);
}

export function checkPixelFormat(pixelFormat: PixelFormat): void {
  if (typeof pixelFormat?.bitsPerPixel !== "number") {
    throw invalidArgument(`Expected a pixel format such as rgb8, not ${show(pixelFormat)}.`);
  }
}

/** The bytes that `width` pixels take, up to the end of the last byte. */
export function tightRowBytes(pixelFormat: PixelFormat, width: number): number {
  return Math.ceil((width * pixelFormat.bitsPerPixel) / 8);
}
