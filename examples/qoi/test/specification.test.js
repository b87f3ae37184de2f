import assert from "node:assert/strict";
import { test } from "node:test";
import { createImage, interleavedView, rgb8, rgba8 } from "@gil-ts/core";
import { encodeView, readImage, readImageInfo } from "@gil-ts/io";
import { qoi } from "../src/index.js";

function fileOf(width, height, channels, chunks) {
  const header = [0x71, 0x6f, 0x69, 0x66, 0, 0, 0, width, 0, 0, 0, height, channels, 0];
  return Uint8Array.from([...header, ...chunks, 0, 0, 0, 0, 0, 0, 0, 1]);
}

/** Pixels, and the bytes that the specification gives for them. */
const STEPS = [
  // Differences of −1, 0 and +1 from opaque black, with a bias of 2. Red wraps around.
  { pixels: [255, 0, 1, 255], chunk: [0b01_01_10_11] },
  { pixels: [100, 150, 200, 255], chunk: [0xfe, 100, 150, 200] },
  // Green +10 with a bias of 32; red 8 less and blue 7 more than that, with a bias of 8.
  { pixels: [102, 160, 217, 255], chunk: [0b10_101010, 0b0000_1111] },
  // A run of two, across the end of the row.
  { pixels: [102, 160, 217, 255, 102, 160, 217, 255], chunk: [0b11_000001] },
  { pixels: [1, 2, 3, 4], chunk: [0xff, 1, 2, 3, 4] },
  // (100 × 3 + 150 × 5 + 200 × 7 + 255 × 11) mod 64 is 7.
  { pixels: [100, 150, 200, 255], chunk: [0b00_000111] },
  // The remembered pixels start as zeros.
  { pixels: [0, 0, 0, 0], chunk: [0b00_000000] },
];
const pixels = Uint8Array.from(STEPS.flatMap((step) => step.pixels));
const file = fileOf(
  4,
  2,
  4,
  STEPS.flatMap((step) => step.chunk),
);

test("every kind of chunk is read and written as the specification says", async () => {
  const image = await readImage(file, qoi);
  assert.deepEqual(image.bytes, pixels);
  assert.deepEqual(await encodeView(interleavedView(rgba8, 4, 2, pixels), qoi), file);
});

test("a run ends after 62 pixels", async () => {
  assert.deepEqual(await encodeView(createImage(rgb8, 25, 5), qoi), fileOf(25, 5, 3, [0xfd, 0xfd, 0xc0]));
});

test("a run at the very start puts opaque black among the remembered pixels", async () => {
  // 255 × 11 mod 64 is 53.
  const image = await readImage(fileOf(3, 1, 4, [0xc0, 0xfe, 9, 9, 9, 53]), qoi);
  assert.deepEqual(image.at(2, 0), { red: 0, green: 0, blue: 0, alpha: 255 });
});

test("the linear setting is the header's last byte", async () => {
  const linear = await encodeView(createImage(rgb8, 1, 1), qoi, { linear: true });
  assert.equal(linear[13], 1);
  assert.deepEqual((await readImageInfo(linear, qoi)).details, { linear: true });
});
