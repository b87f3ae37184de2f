import {
  cmyk8,
  createImage,
  createPixel,
  defineColorSpace,
  gray8s,
  gray32f,
  grayAlpha8,
  rgb8,
  rgb565,
  rgba8,
  rgba32f,
  sampleFormat,
  uint8,
} from "@gil-ts/core";
import sharp from "sharp";
import { expect, test } from "vitest";
import { noise } from "../../../../test/pictures.js";
import { BLEND_MODES } from "./blend-modes.js";
import { composite } from "./composite.js";

const solid = (pixelFormat, ...values) => createImage(pixelFormat, 3, 2, { fill: createPixel(pixelFormat, values) });

const rawOf = ({ width, height, pixelFormat }) => ({ width, height, channels: pixelFormat.channelList.length });

test.each(BLEND_MODES.slice(1))("%s agrees with sharp within one step", async (blend) => {
  const [image, overlay] = [noise(rgb8, 90, 60), noise(rgb8, 90, 60, 7)];
  const theirs = await sharp(image.bytes, { raw: rawOf(image) })
    .composite([{ input: Buffer.from(overlay.bytes), raw: rawOf(overlay), blend }])
    .raw()
    .toBuffer();
  const colors = theirs.filter((_, at) => at % 4 < 3);
  // At the ends of the range, libvips has its own rules for dodging and burning.
  const inside = (at) => image.bytes[at] % 255 > 0;
  const { bytes } = composite(image, overlay, { blend });
  expect(bytes.filter((value, at) => inside(at) && Math.abs(value - colors[at]) > 1)).toHaveLength(0);
});

/** Its colours run the other way, and it is not CMYK, so it is blended as RGB. */
const cmy8 = sampleFormat(
  defineColorSpace({
    name: "cmy",
    colors: ["c", "m", "y"],
    toRgb: ({ c, m, y }) => ({ red: 1 - c, green: 1 - m, blue: 1 - y }),
    fromRgb: ({ red, green, blue }) => ({ c: 1 - red, m: 1 - green, y: 1 - blue }),
  }),
  uint8,
);

test.each([
  ["color-dodge", solid(rgb8, 0, 1, 51), solid(rgb8, 255, 255, 204), 1, [0, 255, 255]],
  ["color-burn", solid(rgb8, 255, 254, 204), solid(rgb8, 0, 0, 102), 1, [255, 0, 128]],
  ["soft-light", solid(gray32f, 0.125), solid(gray32f, 1), 1, [0.34375]],
  // A third each of the backdrop alone, the overlay alone and their product.
  ["multiply", solid(rgba32f, 0.5, 1, 0, 0.5), solid(rgba32f, 0.25, 0.25, 0.75, 0.5), 1, [0.875 / 3, 0.5, 0.25, 0.75]],
  ["multiply", solid(rgba32f, Number.NaN, 0, 0, 0), solid(rgba32f, 1, 0.5, 0, 1), 1, [1, 0.5, 0, 1]],
  ["difference", solid(grayAlpha8, 200, 51), solid(grayAlpha8, 50, 255), 1, [70, 255]],
  ["screen", solid(rgb8, 51, 0, 255), solid(rgba8, 255, 100, 0, 255), 0.25, [102, 25, 255]],
  ["multiply", solid(gray8s, 127), solid(gray8s, -28), 1, [-28]],
  ["multiply", solid(rgb565, 31, 21, 0), solid(rgb8, 255, 85, 9), 1, [31, 7, 0]],
  ["multiply", solid(cmyk8, 0, 51, 255, 0), solid(cmyk8, 100, 55, 7, 0), 1, [100, 95, 255, 0]],
  ["darken", solid(cmyk8, 10, 90, 0, 5), solid(cmyk8, 20, 30, 0, 0), 1, [20, 90, 0, 5]],
  ["multiply", solid(cmy8, 0, 51, 255), solid(rgb8, 155, 200, 248), 1, [100, 95, 255]],
])("case %#: %s follows the formula", (blend, view, overlay, opacity, expected) => {
  expect(composite(view, overlay, { blend, opacity }).at(2, 1)).toEqual(createPixel(view.pixelFormat, expected));
});
