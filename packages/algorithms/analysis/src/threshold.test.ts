import { cmyk8, createImage, gray8, gray8s, gray16, gray32f, rgb8, toImage, virtualView } from "@gil-ts/core";
import sharp from "sharp";
import { expect, test } from "vitest";
import { grayImage, noise, picture, rowsOf } from "../../../../test/pictures.js";
import { adaptiveThreshold, adaptiveThresholdOperation, otsu, threshold, thresholdOperation } from "./index.js";

test.each([
  ["binary", [0, 0, 255]],
  ["binary-inverted", [255, 255, 0]],
  ["truncate", [99, 100, 100]],
  ["truncate-inverted", [100, 100, 101]],
  ["zero", [0, 0, 101]],
  ["zero-inverted", [99, 100, 0]],
])("the rule %s", (rule, expected) => {
  expect(rowsOf(threshold(grayImage([[99, 100, 101]]), { value: 100, rule }))).toEqual([expected]);
});

test("the value is in the channel's own range", () => {
  expect(rowsOf(threshold(grayImage([[300, 301]], gray16), { value: 300 }))).toEqual([[0, 65535]]);
  expect(rowsOf(threshold(grayImage([[-5, -4]], gray8s), { value: -5 }))).toEqual([[-128, 127]]);
  expect(rowsOf(threshold(grayImage([[0.25, 0.3]], gray32f), { value: 0.25 }))).toEqual([[0, 1]]);
  expect(() => threshold(grayImage([[1]]), { value: 300 })).toThrow("from 0 to 255, not 300");
  expect(() => threshold(grayImage([[1]]), { value: NaN })).toThrow("must be a number or otsu");
});

test("colours become black or white by their luminosity", () => {
  const colors = virtualView(rgb8, 2, 1, (x) => ({ red: 255 * (1 - x), green: 255 * x, blue: 0 }));
  expect([...threshold(colors, { value: 128 }).bytes]).toEqual([0, 0, 0, 255, 255, 255]);
  expect([...threshold(colors.colorConverted(cmyk8), { value: 128 }).bytes]).toEqual([0, 0, 0, 255, 0, 0, 0, 0]);
});

test("by channel it agrees with sharp, whose value is the lowest light one", async () => {
  const image = noise(rgb8, 40, 30);
  const peer = sharp(image.bytes, { raw: { width: 40, height: 30, channels: 3 } }).threshold(101, { greyscale: false });
  expect(threshold(image, { value: 100, by: "channel" }).bytes).toEqual(new Uint8Array(await peer.raw().toBuffer()));
});

test("otsu leaves the least variance within the two classes", () => {
  const image = picture(gray8, 40, 30);
  const values = rowsOf(image).flat();
  const scatter = (list) => {
    const mean = list.reduce((sum, value) => sum + value, 0) / list.length;
    return list.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  };
  const within = Array.from(
    { length: 255 },
    (_, at) => scatter(values.filter((v) => v <= at)) + scatter(values.filter((v) => v > at)),
  );
  expect(otsu(image)).toBe(within.indexOf(Math.min(...within)));
  expect(threshold(image, { value: "otsu" }).bytes).toEqual(threshold(image, { value: otsu(image) }).bytes);
});

test("otsu leaves a blank page white and a dark frame black", () => {
  expect([240, 9].map((gray) => threshold(grayImage([[gray, gray]]), { value: "otsu" }).bytes[0])).toEqual([255, 0]);
});

test.each([
  ["box", 3],
  ["box", 31],
  ["gaussian", 7],
])("a %s window of %i follows the definition", (window, size) => {
  const image = noise(gray8, 17, 12);
  const rows = rowsOf(image);
  const steps = Array.from({ length: size }, (_, at) => at - (size - 1) / 2);
  const expected = virtualView(gray8, 17, 12, (x, y) => {
    let [sum, total] = [0, 0];
    for (const j of steps) {
      for (const i of steps) {
        const weight = window === "box" ? 1 : Math.exp(-(i * i + j * j) / (2 * (size / 6) ** 2));
        sum += weight * rows[Math.max(0, Math.min(y + j, 11))][Math.max(0, Math.min(x + i, 16))];
        total += weight;
      }
    }
    return { gray: rows[y][x] > sum / total - 3 ? 255 : 0 };
  });
  expect(rowsOf(adaptiveThreshold(image, { size, window, bias: 3 }))).toEqual(rowsOf(expected));
});

test("a flat area is white by default, and evenly black with no bias", () => {
  const flat = createImage(gray8, 9, 40, { fill: { gray: 77 } });
  expect(new Set(adaptiveThreshold(flat, { size: 7 }).bytes)).toEqual(new Set([255]));
  expect(new Set(adaptiveThreshold(flat, { size: 7, bias: 0 }).bytes)).toEqual(new Set([0]));
  expect(new Set(adaptiveThreshold(flat, { size: 7, rule: "binary-inverted" }).bytes)).toEqual(new Set([0]));
  expect(() => adaptiveThreshold(flat, { size: 4 })).toThrow("must be an odd integer");
});

test("NaN does not spread along the running sums", () => {
  expect(rowsOf(adaptiveThreshold(grayImage([[NaN, 0.5, 0.5, 0.5]], gray32f), { size: 3 }))).toEqual([[0, 1, 1, 1]]);
});

test.each([
  [thresholdOperation, "120"],
  [adaptiveThresholdOperation, "5"],
])("step %# streams to the same result", (operation, text) => {
  const [image, options] = [noise(rgb8, 11, 12), operation.argument.parse(text)];
  const stage = operation.stage(image, options);
  const bytes = [];
  for (let top = 0; top < 12; top += 2) {
    for (const rows of stage.push(image.subimage(0, top, 11, 2))) bytes.push(...toImage(rows).bytes);
  }
  expect(bytes).toEqual([...operation.apply(image, options).bytes]);
});

test("otsu needs the whole image", () => {
  expect(thresholdOperation.stage(noise(rgb8, 2, 2), thresholdOperation.argument.parse("otsu"))).toBeUndefined();
});
