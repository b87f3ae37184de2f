import {
  cmyk8,
  copyPixels,
  createImage,
  equalPixels,
  gray1,
  gray8s,
  gray16,
  gray32f,
  rgb8,
  rgb16,
  rgb32f,
  rgba8,
  toImage,
} from "@gil-ts/core";
import sharp from "sharp";
import { expect, test } from "vitest";
import { grayImage, noise, rowsOf, storagesOf } from "../../../../test/pictures.js";
import { trim, trimOperation } from "./index.js";

const WHITE = { red: 255, green: 255, blue: 255 };

function framed(content, [top, right, bottom, left], fill = WHITE) {
  const { pixelFormat, width, height } = content;
  const image = createImage(pixelFormat, left + width + right, top + height + bottom, { fill });
  copyPixels(content, image.subimage(left, top, width, height));
  return image;
}

test("the result is the smallest rectangle that holds all the content", () => {
  const image = grayImage([
    [9, 9, 9, 9, 9, 9],
    [9, 9, 9, 90, 9, 9],
    [9, 80, 9, 9, 9, 9],
    [9, 9, 70, 9, 9, 9],
    [9, 9, 9, 9, 9, 9],
  ]);
  expect(rowsOf(trim(image))).toEqual([
    [9, 9, 90],
    [80, 9, 9],
    [9, 70, 9],
  ]);
});

test.each([
  ["the top", [3, 0, 0, 0]],
  ["the right", [0, 3, 0, 0]],
  ["the bottom", [0, 0, 3, 0]],
  ["the left", [0, 0, 0, 3]],
  ["no side", [0, 0, 0, 0]],
  ["every side, wider than a band", [150, 170, 130, 110]],
])("a border on %s", (_, sides) => {
  const content = noise(rgb8, 5, 4);
  expect(toImage(trim(framed(content, sides), { background: "white" })).bytes).toEqual(content.bytes);
});

test("rows that are longer than a band", () => {
  const image = createImage(gray1, 70_000, 4);
  image.set(40_000, 1, { gray: 1 });
  image.set(40_002, 2, { gray: 1 });
  expect(rowsOf(trim(image))).toEqual([
    [1, 0, 0],
    [0, 0, 1],
  ]);
});

test("a picture that is all border, or empty, is returned whole", () => {
  expect(rowsOf(trim(grayImage([[7, 8, 9]])))).toEqual([[7, 8, 9]]);
  expect(trim(createImage(rgb8, 0, 3))).toMatchObject({ width: 0, height: 3 });
  expect(trim(createImage(rgb8, 3, 0))).toMatchObject({ width: 3, height: 0 });
});

test("a difference of exactly the threshold is border", () => {
  const image = grayImage([[100, 101, 110, 111, 89, 90]]);
  expect(rowsOf(trim(image))).toEqual([[111, 89]]);
  expect(rowsOf(trim(image, { threshold: 0 }))).toEqual([[101, 110, 111, 89, 90]]);
});

test.each([gray8s, gray16, gray32f, rgb16, rgb32f, cmyk8])("the threshold means the same in $name", (pixelFormat) => {
  const image = toImage(grayImage([[100, 110, 111, 89, 90]]).colorConverted(pixelFormat));
  expect(equalPixels(trim(image), image.subimage(2, 0, 2, 1))).toBe(true);
});

test("transparent pixels are border whatever colour they hide, and alpha alone makes content", () => {
  const image = noise(rgba8, 6, 1);
  for (let x = 0; x < 6; x++) image.set(x, 0, { ...image.at(x, 0), alpha: 0 });
  image.set(2, 0, { red: 0, green: 0, blue: 0, alpha: 11 });
  image.set(3, 0, { ...WHITE, alpha: 255 });
  image.set(4, 0, { ...WHITE, alpha: 10 });
  for (const background of [undefined, "transparent"])
    expect(rowsOf(trim(image, { background }).channel("alpha"))).toEqual([[11, 255]]);
});

test("a background that the pixels cannot hold matches none of them", () => {
  // In gray, red would be 77 and "transparent" 0.
  expect(trim(grayImage([[77, 200, 77]]), { background: "red" }).width).toBe(3);
  expect(trim(grayImage([[0, 200, 0]]), { background: "transparent" }).width).toBe(3);
});

test("NaN is content, unless the border is NaN", () => {
  expect(rowsOf(trim(grayImage([[0, NaN, 0]], gray32f)))).toEqual([[NaN]]);
  expect(rowsOf(trim(grayImage([[NaN, 0.5, NaN]], gray32f)))).toEqual([[0.5]]);
});

test.each([0, 10, 25, 39])("a threshold of %i cuts where sharp does for line art", async (threshold) => {
  const image = createImage(rgb8, 40, 30, { fill: { red: 100, green: 100, blue: 100 } });
  // Each speck is nearer the middle than the last, and further from the background.
  for (let speck = 1; speck <= 8; speck++) {
    const color = ["red", "green", "blue"][speck % 3];
    image.set(2 * speck, speck, { ...image.at(0, 0), [color]: 100 + 5 * speck });
    image.set(39 - speck, 29 - speck, { ...image.at(0, 0), [color]: 101 - 5 * speck });
  }
  const { data, info } = await sharp(image.bytes, { raw: { width: 40, height: 30, channels: 3 } })
    .trim({ threshold, lineArt: true })
    .raw()
    .toBuffer({ resolveWithObject: true });
  const trimmed = trim(image, { threshold });
  expect([trimmed.width, trimmed.height]).toEqual([info.width, info.height]);
  expect([...trimmed.bytes]).toEqual([...data]);
});

test("every storage gives a copy of the content, with the metadata", () => {
  const content = noise(rgb8, 5, 4);
  const metadata = { orientation: 3 };
  for (const view of storagesOf(framed(content, [1, 2, 3, 4]))) {
    const trimmed = trim(view.withMetadata(metadata));
    expect(equalPixels(trimmed, content)).toBe(true);
    expect(trimmed.metadata).toEqual(metadata);
    trimmed.set(0, 0, WHITE);
    expect(view.at(4, 1)).toEqual(content.at(0, 0));
  }
});

test("into must have the size of the content", () => {
  const [image, into] = [grayImage([[0, 50, 60, 0]]), grayImage([[0, 0]])];
  expect(rowsOf(trim(image, { into }))).toEqual([[50, 60]]);
  expect(rowsOf(into)).toEqual([[50, 60]]);
  expect(() => trim(image, { into: image })).toThrow("The result is 2×1, but into is 4×1.");
});

test("the step trims alike, and refuses a threshold out of range", () => {
  expect(rowsOf(trimOperation.apply(grayImage([[0, 50, 60, 0]]), { threshold: 55 }))).toEqual([[60]]);
  expect(() => trim(grayImage([[0]]), { threshold: 256 })).toThrow("must be a number from 0 to 255");
});
