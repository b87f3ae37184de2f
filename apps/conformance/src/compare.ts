import { asBand, compatible, equalPixels, type Size, type View } from "@gil-ts/core";
import { describe, ensure, failure } from "./case.js";

export const sizeOf = ({ width, height }: Size) => `${width}×${height}`;

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return a.length === b.length;
}

function ensureSameShape(actual: View, expected: View): void {
  ensure(sizeOf(actual) === sizeOf(expected), `${sizeOf(expected)} pixels`, sizeOf(actual));
  const [got, wanted] = [actual.pixelFormat, expected.pixelFormat];
  ensure(compatible(got, wanted), `${wanted.name} pixels`, got.name);
}

/** `steps` is how far a colour may be off. A float channel is taken to have 65,535 of them. */
export function ensureSamePixels(actual: View, expected: View, steps = 0): void {
  ensureSameShape(actual, expected);
  const [a, b] = [asBand(actual), asBand(expected)];
  if (a && b && a.pixelFormat.id === b.pixelFormat.id ? sameBytes(a.bytes, b.bytes) : equalPixels(actual, expected))
    return;
  const channels = Object.entries(expected.pixelFormat.channels);
  for (let y = 0; y < expected.height; y++) {
    for (let x = 0; x < expected.width; x++) {
      const [got, wanted] = [actual.at(x, y), expected.at(x, y)];
      for (const [color, { integer, min, max }] of channels) {
        const allowed = integer ? steps : (steps * (max - min)) / 0xffff;
        if (Object.is(got[color], wanted[color]) || Math.abs(got[color] - wanted[color]) <= allowed) continue;
        throw failure(`${describe(wanted)} at (${x}, ${y})`, got);
      }
    }
  }
}

/** `loss` is the mean error allowed, as a share of the range. */
export function ensureWithinLoss(actual: View, expected: View, loss: number): void {
  ensureSameShape(actual, expected);
  const channels = Object.entries(expected.pixelFormat.channels);
  let sum = 0;
  for (let y = 0; y < expected.height; y++) {
    for (let x = 0; x < expected.width; x++) {
      const [got, wanted] = [actual.at(x, y), expected.at(x, y)];
      for (const [color, { min, max }] of channels) sum += Math.abs(got[color] - wanted[color]) / (max - min);
    }
  }
  const mean = sum / (expected.width * expected.height * channels.length);
  ensure(mean <= loss, `a mean error of at most ${loss} of the range`, mean.toFixed(4));
}
