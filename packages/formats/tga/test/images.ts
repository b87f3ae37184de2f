import { gray8, indexedView, rgb8, rgba8, toImage, virtualView } from "@gil-ts/core";
import { noise } from "../../../../test/pictures.js";
import { ORIGINS } from "../src/header.js";
import { pixelFormats } from "../src/pixel-formats.js";

/** Noise in which each row repeats its pixels a different number of times, so that it has runs of many lengths. */
function streaks(pixelFormat, width, height) {
  const source = noise(pixelFormat, width, height);
  return toImage(
    virtualView(pixelFormat, width, height, (x, y) => source.at(x % 7 === 6 && y < 4 ? x : x - (x % (1 + y * y)), y)),
  );
}

/** One image of each kind that is written, with its name. */
export const images = (width, height) => [
  ...pixelFormats.map((each) => [each.name, streaks(each, width, height)]),
  ...[rgb8, rgba8].map((pixelFormat) => [
    `a palette of ${pixelFormat.name}`,
    indexedView(streaks(gray8, width, height), { pixelFormat, entries: [...noise(pixelFormat, 256, 1, 7).pixels()] }),
  ]),
];

export const SETTINGS = ORIGINS.flatMap((origin) => [false, true].map((rle) => ({ origin, rle })));
