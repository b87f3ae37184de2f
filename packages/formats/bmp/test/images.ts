import { bgr565, gray1, gray4, gray8, indexedView, rgb8, rgba8 } from "@gil-ts/core";
import { noise } from "../../../../test/pictures.js";
import { bgr555, bgra4444, bgra5551 } from "../src/pixel-formats.js";

export function indexed(indexFormat, width, height) {
  const entries = [...noise(rgb8, 2 ** indexFormat.bitsPerPixel, 1, 7).pixels()];
  return indexedView(noise(indexFormat, width, height), { pixelFormat: rgb8, entries });
}

/** One image of each kind that is written, with its name. */
export const images = (width, height) => [
  ...[rgb8, rgba8, gray1, gray4, gray8, bgr565, bgr555, bgra5551, bgra4444].map((each) => [
    each.name,
    noise(each, width, height),
  ]),
  ...[gray1, gray4, gray8].map((each) => [`${each.name} indices`, indexed(each, width, height)]),
];
