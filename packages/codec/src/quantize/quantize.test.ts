import { expect, test } from "vitest";
import { exactPalette, quantize } from "./index.js";
import { NearestColor } from "./nearest.js";

const gray = (value: number) => 0xff000000 + value * 0x010101;

async function quantized(values: number[], options) {
  const indices = new Uint8Array(values.length);
  const palette = await quantize(Uint32Array.from(values), indices, { width: values.length, ...options });
  return Array.from(indices, (index) => palette[index]);
}

test("256 colours are kept exactly, and 257 are too many", async () => {
  const values = Array.from({ length: 256 }, (_, at) => gray(at));
  expect(await quantized(values, { dither: true })).toEqual(values);
  expect(exactPalette(Uint32Array.of(...values, 0xff000001), new Uint8Array(257))).toBeUndefined();
});

test("each cluster becomes its mean, weighted by its pixels", async () => {
  expect(await quantized([10, 10, 10, 14, 200, 210].map(gray), { colors: 2 })).toEqual(
    [11, 11, 11, 11, 205, 205].map(gray),
  );
});

test("transparent pixels share an entry that black does not get", async () => {
  const values = [0x00123456, 0x00ffffff, gray(0), gray(100)];
  expect(await quantized(values, { colors: 2 })).toEqual([0, 0, gray(50), gray(50)]);
});

test("dithering keeps the mean of a gray that the palette lacks", async () => {
  const values = [...Array(4000).fill(gray(0)), ...Array(4000).fill(gray(255)), ...Array(400).fill(gray(64))];
  const meanOf = async (dither) =>
    (await quantized(values, { width: 20, colors: 2, dither })).slice(8000).reduce((sum, it) => sum + (it & 255), 0) /
    400;
  expect(await meanOf(false)).toBe(6);
  expect(Math.abs((await meanOf(true)) - 64)).toBeLessThan(5);
});

test("the search finds the entry that trying them all does", () => {
  const sample = (at: number) => Math.imul(at * at + 1, 0x9e3779b1) >>> 24;
  const palette = Float64Array.from({ length: 4 * 200 }, (_, at) => sample(at));
  const nearest = new NearestColor(palette);
  for (let at = 1000; at < 3000; at += 4) {
    const color = [0, 1, 2, 3].map((channel) => sample(at + channel));
    const distanceTo = (entry) => color.reduce((sum, value, at) => sum + (value - palette[4 * entry + at]) ** 2, 0);
    const least = Math.min(...Array.from({ length: 200 }, (_, entry) => distanceTo(entry)));
    expect(distanceTo(nearest.indexOf(color[0], color[1], color[2], color[3]))).toBe(least);
  }
});

test.each([{ colors: 1 }, { colors: 257 }, { width: 2 }])("%o is refused", async (options) => {
  await expect(quantized([1, 2, 3], options)).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
});
