import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test, vi } from "vitest";
import { LOOPS, pixelsOf } from "../../test/helpers.js";
import * as gil from "../index.js";
import { generate } from "./generate.js";

test("code is written once for a key, and again after the cache has overflowed", () => {
  const write = vi.fn(() => "6 * 7");
  expect([generate("answer", write), generate("answer", write)]).toEqual([42, 42]);
  expect(write).toHaveBeenCalledTimes(1);
  for (let index = 0; index < 1000; index++) generate(`filler${index}`, () => "0");
  expect(generate("answer", write)).toBe(42);
  expect(write).toHaveBeenCalledTimes(2);
});

test("closures with the same text share a loop but keep their own variables", () => {
  const image = gil.createImage(gil.gray8, 5, 5);
  for (const amount of [1, 10, 100]) gil.transformChannels(image, image, (value) => value + amount);
  expect(image.at(4, 4)).toEqual({ gray: 111 });
});

test("a runtime that forbids code generation gets the same pixels", () => {
  const script = fileURLToPath(new URL("../../test/scenario.js", import.meta.url));
  const run = (...flags) => JSON.parse(execFileSync(process.execPath, [...flags, script], { encoding: "utf8" }));
  const [usual, strict] = [run(), run("--disallow-code-generation-from-strings")];
  expect([usual.generated, strict.generated]).toEqual([true, false]);
  expect(strict.images).toEqual(usual.images);
});

const NAMES = ['a"b', "a'b", "`$&`", "a\\", "a\nb", "a\u2028b", "*/", "constructor", "toString", "0", "x", "é"];

test.each(LOOPS)("any text can name a colour in a %s loop", (_, side) => {
  const space = gil.defineColorSpace({
    name: 'odd"\n',
    colors: NAMES,
    toRgb: (colors) => ({ red: colors['a"b'], green: colors["a\nb"], blue: colors.constructor }),
  });
  const pixelFormat = gil.sampleFormat(space, gil.uint8);
  const image = gil.createImage(pixelFormat, side, side);
  const position = (_value, color) => NAMES.indexOf(color) + 1;
  gil.transformPixels(image, image, (pixel) => gil.mapColors(pixel, position));
  expect(gil.pixelValues(pixelFormat, image.at(1, 1))).toEqual(NAMES.map((_, index) => index + 1));
  expect(pixelsOf(gil.toImage(image.colorConverted(gil.rgb8)))[1][1]).toEqual({ red: 1, green: 5, blue: 8 });
  expect(image.channel("a\\").at(0, 0)).toEqual({ gray: 4 });

  const { constructor: _inherited, ...incomplete } = image.at(0, 0);
  expect(() => gil.generatePixels(image, () => incomplete)).toThrow('"constructor" must be a number');
});
