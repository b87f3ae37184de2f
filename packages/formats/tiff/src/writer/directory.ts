import { dataViewOf } from "@gil-ts/codec";
import { type Field, integerBytes, TYPE } from "@gil-ts/codec/ifd";

/** Bands hold their samples that way. */
export const littleEndian = true;

export function shorts(tag: number, values: readonly number[]): Field {
  return { tag, type: TYPE.SHORT, count: values.length, bytes: integerBytes(2, values, littleEndian) };
}

export function long(tag: number, value: number): Field {
  return { tag, type: TYPE.LONG, count: 1, bytes: integerBytes(4, [value], littleEndian) };
}

export function rational(tag: number, value: number): Field {
  const most = 2 ** 32 - 1;
  const denominator = Number.isInteger(value)
    ? 1
    : 10 ** Math.max(0, Math.min(9, Math.floor(Math.log10(most / value))));
  const numerator = Math.min(most, Math.max(1, Math.round(value * denominator)));
  return { tag, type: TYPE.RATIONAL, count: 1, bytes: integerBytes(4, [numerator, denominator], littleEndian) };
}

export function doubles(tag: number, values: readonly number[]): Field {
  const bytes = new Uint8Array(8 * values.length);
  const view = dataViewOf(bytes);
  for (const [index, value] of values.entries()) view.setFloat64(8 * index, value, littleEndian);
  return { tag, type: TYPE.DOUBLE, count: values.length, bytes };
}

/** The type is called ASCII, but UTF-8 is what the Metadata Working Group and today's readers take it for. */
export function ascii(tag: number, text: string): Field {
  return opaque(tag, TYPE.ASCII, new TextEncoder().encode(`${text}\0`));
}

/** A field of a type whose values are single bytes. */
export const opaque = (tag: number, type: number, bytes: Uint8Array): Field => ({
  tag,
  type,
  count: bytes.length,
  bytes,
});
