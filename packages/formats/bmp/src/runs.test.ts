import { readImage } from "@gil-ts/io";
import { expect, test } from "vitest";
import { bmpFile } from "../test/files.js";
import { bmp } from "./read.js";

test.each([
  ["the end marker", [0, 1]],
  ["ends of lines", Array(2 * 4096).fill(0)],
  ["jumps", Array(17).fill([0, 2, 0, 255]).flat()],
])("%s may skip 2²⁴ pixels, but no more", async (_, pixels) => {
  const region = { x: 0, y: 0, width: 1, height: 1 };
  const read = (width, options = {}) =>
    readImage(bmpFile({ width, height: 4096, bits: 8, compression: 1, table: [0xff], pixels }), bmp, {
      region,
      ...options,
    });
  expect((await read(4096)).at(0, 0)).toEqual({ red: 0, green: 0, blue: 255 });
  await expect(read(4097)).rejects.toMatchObject({ code: "CORRUPT" });
  expect((await read(4097, { partial: true })).width).toBe(1);
});
