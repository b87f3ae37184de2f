import {
  bgra8,
  cmyk16,
  cmyka16,
  createImage,
  deviceN,
  equalPixels,
  gray8s,
  grayAlpha8,
  grayAlpha8s,
  packedFormat,
  rgb,
  rgb8,
  rgb16,
  rgb32f,
  rgba,
  rgba8,
  rgba16,
  rgba32f,
  sampleFormat,
  uint8,
  withAlpha,
} from "@gil-ts/core";
import sharp from "sharp";
import { expect, test } from "vitest";
import { noise, storagesOf } from "../../../../test/pictures.js";
import { flatten, flattenOperation } from "./flatten.js";

test.each([
  [rgba8, { red: 0, green: 100, blue: 255, alpha: 51 }, undefined, rgb8, { red: 204, green: 224, blue: 255 }],
  [bgra8, { red: 9, green: 8, blue: 7, alpha: 0 }, "#ff800000", rgb8, { red: 255, green: 128, blue: 0 }],
  [rgba16, { red: 1, green: 2, blue: 3, alpha: 0 }, undefined, rgb16, { red: 65535, green: 65535, blue: 65535 }],
  [grayAlpha8s, { gray: -128, alpha: -77 }, { gray: 122 }, gray8s, { gray: 72 }],
  [rgba32f, { red: 3, green: -1, blue: 0, alpha: 0.5 }, "black", rgb32f, { red: 1.5, green: -0.5, blue: 0 }],
  [rgba32f, { red: Number.NaN, green: 0, blue: 0, alpha: 0 }, "red", rgb32f, { red: 1, green: 0, blue: 0 }],
  [
    cmyka16,
    { cyan: 500, magenta: 0, yellow: 50, black: 5, alpha: 13107 },
    "white",
    cmyk16,
    { cyan: 100, magenta: 0, yellow: 10, black: 1 },
  ],
  [
    packedFormat(rgba, [5, 5, 5, 1]),
    { red: 1, green: 2, blue: 3, alpha: 0 },
    "red",
    packedFormat(rgb, [5, 5, 5]),
    { red: 31, green: 0, blue: 0 },
  ],
  [
    sampleFormat(withAlpha(deviceN(1), "ink"), uint8),
    { color0: 0, alpha: 51 },
    { color0: 100 },
    sampleFormat(deviceN(1), uint8),
    { color0: 80 },
  ],
])("case %#: the background shows through", (pixelFormat, fill, background, opaque, expected) => {
  const result = flatten(createImage(pixelFormat, 5, 5, { fill }), { background });
  expect(result.pixelFormat.id).toBe(opaque.id);
  expect(result.at(4, 4)).toEqual(expected);
});

test("agrees with sharp within one step, on every storage", async () => {
  const image = noise(rgba8, 23, 17);
  const result = flatten(image, { background: "teal" });
  const raw = { width: 23, height: 17, channels: 4 };
  const theirs = await sharp(image.bytes, { raw }).flatten({ background: "teal" }).raw().toBuffer();
  expect(Math.max(...Array.from(theirs, (value, at) => Math.abs(value - result.bytes[at])))).toBeLessThanOrEqual(1);
  for (const view of storagesOf(image)) expect(flatten(view, { background: "teal" }).bytes).toEqual(result.bytes);
});

test("keeps the metadata, and what is opaque already", () => {
  const metadata = { icc: Uint8Array.of(1), density: { x: 300, y: 300 } };
  expect(flatten(createImage(rgba8, 0, 0, { metadata })).metadata).toEqual(metadata);
  const opaque = noise(rgb8, 3, 2);
  expect(equalPixels(flatten(opaque), opaque)).toBe(true);
  expect(flattenOperation.apply(opaque)).toBe(opaque);
});

const rgba5551 = packedFormat(rgba, [5, 5, 5, 1]);

test.each([
  [grayAlpha8, "red", rgba8],
  [grayAlpha8, "#80808080", grayAlpha8],
  [rgba5551, "#ff000080", rgba5551],
  [rgba5551, "#123456", rgba8],
])("case %#: the step prefers a format that holds the background, whatever its alpha", (own, background, expected) => {
  const plan = flattenOperation.plan({ pixelFormat: own, width: 2, height: 2 }, { background });
  expect([plan.needs, plan.effect, plan.prefers.id]).toEqual(["row", "map", expected.id]);
});
