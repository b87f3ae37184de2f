import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { expectInvalid, rowsOf } from "../../test/helpers.js";
import { bgr8, gray1, gray8, gray16, interleavedView, planarView, rgb8, rgb565 } from "../index.js";

test("the last row needs no padding, and a negative stride puts the bottom row first", () => {
  const bytes = Uint8Array.of(1, 0, 0, 2);
  expect(rowsOf(interleavedView(gray8, 1, 2, bytes, { rowBytes: 3 }))).toEqual([[1], [2]]);
  expect(rowsOf(interleavedView(gray8, 1, 2, bytes, { rowBytes: -3 }))).toEqual([[2], [1]]);
});

test("memory may be samples, or bytes in any form", () => {
  const { buffer } = Uint16Array.of(258);
  const shared = new Uint16Array(new SharedArrayBuffer(2)).fill(258);
  const foreign = runInNewContext("Uint16Array.of(258)");
  const forms = [buffer, new DataView(buffer), Buffer.from(buffer), new Uint8ClampedArray(buffer)];
  for (const memory of [...forms, shared, shared.buffer, foreign, foreign.buffer]) {
    expect(interleavedView(gray16, 1, 1, memory).at(0, 0)).toEqual({ gray: 258 });
  }
  expect(interleavedView(rgb565, 1, 1, Uint16Array.of(31)).at(0, 0)).toEqual({ red: 31, green: 0, blue: 0 });
});

test("planes come in the layout's order", () => {
  const planes = [1, 2, 3].map((value) => Uint8Array.of(value));
  expect(planarView(bgr8, 1, 1, planes).at(0, 0)).toEqual({ red: 3, green: 2, blue: 1 });
});

test("memory that cannot hold the pixels is refused", () => {
  const bytes = new Uint8Array(11);
  expectInvalid(() => interleavedView(rgb8, 2, 2, bytes), /need 12 bytes, but there are 11/);
  expectInvalid(() => interleavedView(rgb8, 2, 1, bytes, { rowBytes: 5 }), /rowBytes.*at least 6/);
  expectInvalid(() => interleavedView(gray1, 5, 1, bytes, { rowBits: 4 }), /rowBits.*at least 5/);
  expectInvalid(() => interleavedView(gray8, 1, 1, bytes, { rowBits: 8 }), /bit-aligned/);
  expectInvalid(() => interleavedView(gray8, 1, 1, new Float32Array(1)), /Uint8Array, not a Float32Array/);
  expectInvalid(() => interleavedView(gray8, 1, 1, [0]), /typed array/);
  expectInvalid(() => planarView(rgb8, 1, 1, [bytes, bytes]), /3 planes/);
  expectInvalid(() => planarView(rgb565, 1, 1, [bytes, bytes, bytes]), /cannot be planar/);
});
