// What the writer is tried on.
import { gray8, indexedView, rgba8, virtualView } from "@gil-ts/core";
import { noise } from "../../../../test/pictures.js";
import { FILTER_TYPES } from "../src/filter/kernels.js";

export const FILTERS = ["adaptive", ...FILTER_TYPES];

export const TEXT = [
  { keyword: "Title", text: "Two\nlines" },
  { keyword: "Title", text: "Café" },
  { keyword: "Comment", text: "long ".repeat(300) },
  { keyword: "Description", text: "藤の花" },
  { keyword: "Warning", text: "藤".repeat(400), language: "ja", translatedKeyword: "警告" },
  { keyword: "Source", text: "", language: "en-GB" },
];

/** An image that uses a palette of `count` random colours with alpha. */
export function indexedNoise(count) {
  const indices = virtualView(gray8, 21, 13, (x, y) => ({ gray: (x + 21 * y) % count }));
  return indexedView(indices, { pixelFormat: rgba8, entries: [...noise(rgba8, count, 1).pixels()] });
}
