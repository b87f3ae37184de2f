import { checkInteger, invalidArgument, show } from "../error.js";
import { SAMPLE_ARRAYS, type SampleType, sampleBytes } from "./sample.js";

/** A range of values, and the kind of number that stores one. */
export interface Channel<Name extends string = string> {
  readonly name: Name;
  readonly sampleType: SampleType;
  readonly min: number;
  readonly max: number;
  /** Integer channels round and saturate. Float channels keep values outside their range. */
  readonly integer: boolean;
  /** The width of a sample, or of a packed channel's field. */
  readonly bits: number;
}

export interface ChannelDefinition<Name extends string = string> {
  readonly name: Name;
  readonly sampleType: SampleType;
  readonly min: number;
  readonly max: number;
}

/** Makes a channel without the checks, which a bundle then carries only if its program defines one. */
function channelOf<Name extends string>(name: Name, sampleType: SampleType, min: number, max: number): Channel<Name> {
  const integer = !sampleType.startsWith("float");
  return Object.freeze({ name, sampleType, min, max, integer, bits: 8 * sampleBytes(sampleType) });
}

export function defineChannel<const Name extends string>(definition: ChannelDefinition<Name>): Channel<Name> {
  const { name, sampleType, min, max } = definition;
  if (!Object.hasOwn(SAMPLE_ARRAYS, sampleType)) {
    throw invalidArgument(
      `sampleType must be one of ${Object.keys(SAMPLE_ARRAYS).join(", ")}, not ${show(sampleType)}.`,
    );
  }
  if (!Number.isFinite(min) || !Number.isFinite(max) || min >= max) {
    throw invalidArgument(`A channel needs finite bounds with min below max, not ${show(min)} and ${show(max)}.`);
  }
  const channel = channelOf(name, sampleType, min, max);
  const { integer, bits } = channel;
  if (integer) {
    const lowest = sampleType.startsWith("int") ? -(2 ** (bits - 1)) : 0;
    for (const bound of [min, max]) checkInteger(`A bound of ${name}`, bound, lowest, lowest + 2 ** bits - 1);
  }
  return channel;
}

/** A float64 channel with the range of another. */
export const float64Like = ({ min, max }: Channel): Channel => channelOf(`float64[${min},${max}]`, "float64", min, max);

/** Stored like `base`, with another range: twelve bits in a uint16, or degrees in a float32. */
export function scopedChannel<Name extends string, Min extends number, Max extends number>(
  base: Channel<Name>,
  min: Min,
  max: Max,
): Channel<`${Name}[${Min},${Max}]`> {
  return defineChannel({ name: `${base.name}[${min},${max}]`, sampleType: base.sampleType, min, max });
}

/** An unsigned field of 1 to 32 bits. */
export function packedChannel<Bits extends number>(bits: Bits): Channel<`packed${Bits}`> {
  checkInteger("The bits of a packed channel", bits, 1, 32);
  const sampleType = bits <= 8 ? "uint8" : bits <= 16 ? "uint16" : "uint32";
  return Object.freeze({ name: `packed${bits}`, sampleType, min: 0, max: 2 ** bits - 1, integer: true, bits });
}

export function checkChannel(channel: Channel): void {
  if (typeof channel?.sampleType !== "string") {
    throw invalidArgument(`Expected a channel such as uint8, not ${show(channel)}.`);
  }
}

/** Whether a value of one channel means the same, and fits, in the other. */
export function sameChannel(a: Channel, b: Channel): boolean {
  return a.sampleType === b.sampleType && a.min === b.min && a.max === b.max;
}

function builtIn<Name extends SampleType>(name: Name, min: number, max: number): Channel<Name> {
  return channelOf(name, name, min, max);
}

export const uint8 = /* @__PURE__ */ builtIn("uint8", 0, 0xff);
export const uint16 = /* @__PURE__ */ builtIn("uint16", 0, 0xffff);
export const uint32 = /* @__PURE__ */ builtIn("uint32", 0, 0xffffffff);
export const int8 = /* @__PURE__ */ builtIn("int8", -0x80, 0x7f);
export const int16 = /* @__PURE__ */ builtIn("int16", -0x8000, 0x7fff);
export const int32 = /* @__PURE__ */ builtIn("int32", -0x80000000, 0x7fffffff);
export const float32 = /* @__PURE__ */ builtIn("float32", 0, 1);
export const float64 = /* @__PURE__ */ builtIn("float64", 0, 1);
