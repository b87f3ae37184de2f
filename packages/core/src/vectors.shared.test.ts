import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { VECTORS } from "../../../test/shared.js";
import { grayImage, grid, imageOf, rowsOf } from "../test/helpers.js";
import * as gil from "./index.js";

const channelNamed = (name) => gil[name] ?? gil.packedChannel(Number(name.slice("packed".length)));

/** The first two samples are the ends of the range. GIL often truncates the others, where we round. */
function expectSamples(actual, expected, channel) {
  expect(actual).toHaveLength(expected.length);
  expect(actual.slice(0, 2)).toEqual(expected.slice(0, 2));
  for (const [index, value] of actual.entries()) {
    expect(Math.abs(value - expected[index]), `sample ${index}`).toBeLessThanOrEqual(channel.integer ? 1 : 1e-6);
  }
}

const CHECKS = {
  convertChannel({ from, to, input, output }) {
    const actual = input.map((value) => gil.convertChannel(value, channelNamed(from), channelNamed(to)));
    expectSamples(actual, output, channelNamed(to));
  },

  invertChannel({ channel, input, output }) {
    const actual = input.map((value) => gil.invertChannel(value, channelNamed(channel)));
    expectSamples(actual, output, channelNamed(channel));
  },

  multiplyChannels({ channel, a, b, output }) {
    const actual = a.map((value, index) => gil.multiplyChannels(value, b[index], channelNamed(channel)));
    expectSamples(actual, output, channelNamed(channel));
  },

  convertPixel({ input, output, ...names }) {
    const [from, to] = [gil[names.from], gil[names.to]];
    const pixels = input.map((values) => gil.createPixel(from, values));
    const converted = gil.toImage(imageOf(from, (x) => pixels[x], pixels.length, 2).colorConverted(to));
    const { min, max } = to.channelList[0];
    for (const [x, pixel] of pixels.entries()) {
      const actual = gil.convertPixel(pixel, from, to);
      expect(converted.at(x, 1)).toEqual(actual);
      for (const [color, value] of gil.pixelValues(to, actual).entries()) {
        expect(Math.abs(value - output[x][color]), `pixel ${x}`).toBeLessThanOrEqual((1.01 / 255) * (max - min));
      }
    }
  },

  view({ steps, width, height, output }) {
    const start = grayImage(grid(7, 5, (x, y) => 7 * y + x));
    const view = steps.reduce((last, [name, ...args]) => last[name](...args), start);
    expect([view.width, view.height, rowsOf(view).flat()]).toEqual([width, height, output]);
  },

  packing({ storage, layout, bits, pixels, bytes }) {
    const pixelFormat = { packed: gil.packedFormat, bitAligned: gil.bitAlignedFormat }[storage](gil[layout], bits);
    const image = imageOf(pixelFormat, (x) => gil.createPixel(pixelFormat, pixels[x]), pixels.length, 2);
    expect([...image.bytes]).toEqual([...bytes, ...bytes]);
    const view = gil.interleavedView(pixelFormat, pixels.length, 1, Uint8Array.from(bytes));
    expect([...view.pixels()].map((pixel) => gil.pixelValues(pixelFormat, pixel))).toEqual(pixels);
  },
};

for (const [index, line] of readFileSync(VECTORS, "utf8").trim().split("\n").entries()) {
  const vector = JSON.parse(line);
  const { kind, from, to, channel, steps, layout, bits } = vector;
  const title = [kind, from, to, channel, steps, layout, bits].filter(Boolean).join(" ");
  test(`Boost.GIL, line ${index + 1}: ${title}`, () => CHECKS[kind](vector));
}
