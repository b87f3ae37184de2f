// The check that an image which was shrunk on load, as far as `atLeast` allows, gives nearly the same result.
import { copyAndConvertPixels, createBand, gray32f, type Header, type Size, type View } from "@gil-ts/core";
import { during } from "../case.js";
import { ensureWithinLoss, sizeOf } from "../compare.js";
import { type Check, SIZE, type Subject } from "./subject.js";

/** The multiples of the usual picture that are tried, to find one that may be shrunk. */
const SCALES = [4, 8, 16, 32, 64];
/** The period of the waves in pixels of the result: fine enough to be lost by shrinking too far, and no finer. */
const PERIOD = 6;
/** The mean error allowed, as a share of the range. Shrinking to the result's own size costs about 0.01. */
const LOSS = 0.03;

/** The smallest picture tried that may be shrunk by a whole factor, and the largest such factor. */
function shrinkable({ operation, values }: Subject): { full: Size; factor: number } | undefined {
  for (const scale of SCALES) {
    const size = { width: scale * SIZE.width, height: scale * SIZE.height };
    const least = operation.atLeast(values(), size);
    if (!least) continue;
    const factor = Math.floor(Math.min(size.width / (least.width || 1), size.height / (least.height || 1)));
    if (factor < 2) continue;
    // A plan is also held to `content`, by a picture that ends just inside the last of the shrunk pixels.
    const side = (length: number) => length - (length % factor) + (operation.plan ? 1 : 0);
    return { full: { width: side(size.width), height: side(size.height) }, factor };
  }
  return undefined;
}

/** Gray waves across and down, with each pixel the mean of a square of side `factor`, as a decoder would give them. */
function waves({ pixelFormat, width, height }: Header, period: number, factor: number): View {
  const means = (length: number) =>
    Array.from({ length: Math.ceil(length / factor) }, (_, at) => {
      const [start, end] = [at * factor, Math.min((at + 1) * factor, length)].map(
        (edge) => (2 * Math.PI * edge) / period,
      );
      return (Math.cos(start) - Math.cos(end)) / (end - start);
    });
  const [across, down] = [means(width), means(height)];
  const gray = createBand(gray32f, across.length, down.length);
  const { samples } = gray;
  for (const [y, row] of down.entries())
    for (const [x, column] of across.entries()) samples[y * across.length + x] = 0.5 + 0.2 * (row + column);
  const result = createBand(pixelFormat, gray.width, gray.height);
  copyAndConvertPixels(gray, result);
  return result;
}

export const atLeastCheck: Check = {
  // Decoders shrink only pixels that can hold a mean, and the waves are converted from gray.
  applies: (subject, { pixelFormat: { channelList, colorSpace } }) =>
    channelList.every(({ bits }) => bits >= 8) && !!colorSpace.fromRgb && !!shrinkable(subject),

  async run(subject, { pixelFormat }) {
    const found = shrinkable(subject);
    if (!found) return "It lets none of the pictures tried be shrunk.";
    const { full, factor } = found;
    const header = { pixelFormat, ...full };
    const { width, height } = await subject.apply(createBand(pixelFormat, full.width, full.height));
    const period = PERIOD * Math.max(full.width / width, full.height / height);
    const expected = await subject.apply(waves(header, period, 1));
    const shrunk = waves(header, period, factor);
    const content = { x: 0, y: 0, width: full.width / factor, height: full.height / factor };
    await during(`${sizeOf(full)} shrunk to ${sizeOf(shrunk)}`, async () =>
      ensureWithinLoss(await subject.apply(shrunk, content), expected, LOSS),
    );
    return undefined;
  },
};
