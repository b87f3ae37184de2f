import { bgra8, createImage, gray8, rgb8, rgba8, scopedChannel, toImage, uint16, withChannel } from "@gil-ts/core";
import { expect, test } from "vitest";
import { noise } from "../../../../test/pictures.js";
import { compare, difference, equalize, histogram, normalize } from "./index.js";

// The same values in samples that the loops over bytes do not take.
const wide = (view) => toImage(view.colorConverted(withChannel(rgba8, scopedChannel(uint16, 0, 255))));
const [a, b] = [noise(rgba8, 301, 120, 1), noise(bgra8, 301, 120, 2)];

test("bytes measure the same as the generic path, over several bands", () => {
  expect(histogram(a, { bins: 100 })).toEqual(histogram(wide(a), { bins: 100 }));
  const odd = noise(rgb8, 7, 3);
  expect(histogram(odd)).toEqual(histogram(odd, { mask: createImage(gray8, 7, 3, { fill: { gray: 1 } }) }));
  const { psnr, sumOfSquares, ...exact } = compare(wide(a), wide(b));
  expect(compare(a, b)).toEqual({
    ...exact,
    psnr: expect.closeTo(psnr, 8),
    sumOfSquares: expect.closeTo(sumOfSquares, 6),
  });
});

test.each([
  ["difference", (first, second) => difference(first, second, { gain: 1.5 })],
  ["equalize", (view) => equalize(view, { by: "channel" })],
  ["normalize", (view) => normalize(view, { percent: 10 })],
])("%s on bytes is the same as on the generic path", (_, run) => {
  expect(compare(wide(run(a, b)), run(wide(a), wide(b))).largest).toBe(0);
});

test("an empty difference is empty", () => {
  expect(difference(createImage(rgba8, 0, 2), createImage(rgba8, 0, 2))).toMatchObject({ width: 0, height: 2 });
});
