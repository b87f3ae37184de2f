import { expect, test } from "vitest";
import { expectInvalid, imageOf } from "../../test/helpers.js";
import { asBand, bandOver, createBand, createImage, gray1, gray16, interleavedView, rgb8 } from "../index.js";

test("a band shows its memory as bytes, samples and pixels", () => {
  const band = createBand(gray16, 1, 3);
  band.subband(1, 2).subband(1, 1).samples[0] = 258;
  expect([band.rowBytes, [...band.bytes], band.at(0, 2)]).toEqual([2, [0, 0, 0, 0, 2, 1], { gray: 258 }]);
  expectInvalid(() => band.subband(2, 2), /inside 1×3/);
});

test("rows of bits start on a byte", () => {
  const band = createBand(gray1, 9, 2);
  band.set(0, 1, { gray: 1 });
  expect([...band.samples]).toEqual([0, 0, 0x80, 0]);
});

test("whole rows of tight memory are a band, with no copy", () => {
  const image = imageOf(gray16, (x, y) => ({ gray: 10 * y + x }), 2, 4);
  const band = asBand(image.subimage(0, 1, 2, 2));
  expect([...band.samples]).toEqual([10, 11, 20, 21]);
  expect(band.bytes.buffer).toBe(image.bytes.buffer);
});

const image = createImage(rgb8, 3, 3);

test.each(
  Object.entries({
    narrower: image.subimage(0, 0, 2, 3),
    flipped: image.flippedUpDown(),
    transposed: image.transposed(),
    subsampled: image.subsampled(1, 2),
    channel: image.channel("red"),
    converted: image.colorConverted(gray16),
    padded: createImage(rgb8, 3, 3, { alignment: 4 }),
    planar: createImage(rgb8, 3, 3, { planar: true }),
    unaligned: interleavedView(gray16, 1, 1, new Uint8Array(3).subarray(1)),
    "bit-strided": interleavedView(gray1, 3, 2, new Uint8Array(1), { rowBits: 3 }),
  }),
)("a %s view is not a band", (_, view) => {
  expect(asBand(view)).toBeUndefined();
});

test("bandOver shares the start of the bytes, and refuses ones that are too few or out of alignment", () => {
  const bytes = new Uint8Array(8);
  const band = bandOver(gray16, 1, 2, bytes.subarray(2));
  band.set(0, 1, { gray: 258 });
  expect([band.bytes.length, [...bytes]]).toEqual([4, [0, 0, 0, 0, 2, 1, 0, 0]]);
  expectInvalid(() => bandOver(gray16, 1, 5, bytes), /at least 10 bytes/);
  expectInvalid(() => bandOver(gray16, 1, 2, bytes.subarray(1)), /aligned/);
});
