import {
  type Band,
  copyAndConvertPixels,
  createBand,
  type PixelFormat,
  rgb,
  rgba,
  sampleFormat,
  type View,
  withAlpha,
} from "@gil-ts/core";
import type { CorpusEntry } from "./manifest.js";

/** A format that holds both without loss: gray is equal red, green and blue, and missing alpha is opaque. */
function commonFormat(actual: PixelFormat, expected: PixelFormat): PixelFormat {
  const alpha = actual.hasAlpha || expected.hasAlpha;
  const [channel] = expected.channelList;
  if (actual.colorSpace.base !== expected.colorSpace.base) return sampleFormat(alpha ? rgba : rgb, channel);
  return sampleFormat(
    alpha && !expected.hasAlpha ? withAlpha(expected.colorSpace, "withAlpha") : expected.colorSpace,
    channel,
  );
}

function converted(view: View, pixelFormat: PixelFormat): Band {
  const band = createBand(pixelFormat, view.width, view.height);
  copyAndConvertPixels(view, band);
  return band;
}

/** The mean of each whole square, rounded half up. */
function reduced({ pixelFormat, width, height, samples }: Band, side: number): Band {
  const small = createBand(pixelFormat, Math.floor(width / side), Math.floor(height / side));
  const colors = pixelFormat.channelList.length;
  const sums = new Float64Array(small.samples.length);
  for (let y = 0; y < small.height * side; y++) {
    for (let x = 0; x < small.width * side; x++) {
      const square = Math.floor(y / side) * small.width + Math.floor(x / side);
      for (let color = 0; color < colors; color++)
        sums[square * colors + color] += samples[(y * width + x) * colors + color];
    }
  }
  small.samples.set(sums.map((sum) => Math.round(sum / side ** 2)));
  return small;
}

/** How `image` departs from a reference by more than the entry allows, if it does. */
export function departure(image: View, reference: Band, { reduction, tolerance }: CorpusEntry): string | undefined {
  const pixelFormat = commonFormat(image.pixelFormat, reference.pixelFormat);
  const full = converted(image, pixelFormat);
  const actual = reduction ? reduced(full, reduction) : full;
  if (actual.width !== reference.width || actual.height !== reference.height) {
    return `expected ${reference.width}×${reference.height} pixels, got ${actual.width}×${actual.height}`;
  }
  const [got, expected] = [actual.samples, converted(reference, pixelFormat).samples];
  let [max, sum, worst] = [0, 0, 0];
  for (let at = 0; at < got.length; at++) {
    const difference = Math.abs(got[at] - expected[at]);
    sum += difference;
    if (difference > max) [max, worst] = [difference, at];
  }
  // An alpha that was added for the comparison must not thin out the mean.
  const colors = pixelFormat.channelList.length - Number(pixelFormat.hasAlpha && !reference.pixelFormat.hasAlpha);
  const mean = sum / (reference.width * reference.height * colors);
  const allowed = tolerance ?? { max: 0, mean: 0 };
  if (max <= allowed.max && mean <= allowed.mean) return undefined;
  const pixel = Math.floor(worst / pixelFormat.channelList.length);
  const place = `(${pixel % actual.width}, ${Math.floor(pixel / actual.width)})`;
  return `expected ${expected[worst]} at ${place}, got ${got[worst]}; the mean difference is ${mean.toFixed(3)}; allowed are ${allowed.max} and a mean of ${allowed.mean}`;
}
