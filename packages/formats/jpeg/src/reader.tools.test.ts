import { execFileSync } from "node:child_process";
import { equalPixels, rgb8, virtualView } from "@gil-ts/core";
import { readImage } from "@gil-ts/io";
import { expect, test } from "vitest";
import { expectReadsToAgree } from "../../../../test/agreement.js";
import { difference, picture } from "../test/pictures.js";
import { jpeg } from "./read.js";

const [WIDTH, HEIGHT] = [83, 61];
const encoded = (flags, smooth = false) =>
  execFileSync("cjpeg", flags.split(" "), {
    input: Buffer.concat([Buffer.from(`P6 ${WIDTH} ${HEIGHT} 255\n`), picture(WIDTH, HEIGHT, smooth).bytes]),
  });
const SAMPLINGS = ["1x1", "2x1", "1x2", "2x2", "4x1", "3x2", "1x4", "2x2,2x1,1x2", "1x1,2x2,1x1"];

test.each(SAMPLINGS)("sampling %s reads as in djpeg at every scale", async (sampling) => {
  for (const process of ["-baseline", "-progressive -restart 3B"]) {
    const file = encoded(`-sample ${sampling} -quality 90 ${process}`, true);
    for (const by of [1, 2, 4, 8]) {
      const image = await readImage(file, jpeg, { atLeast: { width: Math.floor(WIDTH / by) }, strict: true });
      const theirs = execFileSync("djpeg", ["-scale", `1/${by}`], { input: file }).subarray(-image.bytes.length);
      // djpeg repeats chroma where we interpolate it: at an eighth, and beyond a factor of two.
      const repeats = /[34]/.test(sampling) || (by === 8 && !/^(1x1.*|2x2)$/.test(sampling));
      const centre = (index, size) => (255 * Math.min(size - 1, by * index + (by - 1) / 2)) / size;
      const ramps = virtualView(rgb8, image.width, image.height, (x, y) => ({
        red: centre(x, WIDTH),
        green: centre(y, HEIGHT),
        blue: 128,
      }));
      if (repeats) expect(difference(ramps, image.bytes).mean).toBeLessThan(difference(ramps, theirs).mean);
      else expect(difference(image, theirs).mean, `${process} 1/${by}`).toBeLessThan(0.4);
    }
    await expectReadsToAgree(file, jpeg);
  }
});

test("damage costs only its own restart interval, and a wrongly numbered marker costs nothing", async () => {
  const file = encoded("-restart 1 -sample 1x1");
  const clean = await readImage(file, jpeg);
  const [second, third] = [0xd1, 0xd2].map((code) => file.indexOf(Buffer.of(0xff, code)));
  const renumbered = Buffer.from(file).fill(0xd5, second + 1, second + 2);
  expect(equalPixels(await readImage(renumbered, jpeg), clean)).toBe(true);
  for (const from of [second, second + 9]) {
    const damaged = Buffer.concat([file.subarray(0, from), file.subarray(third)]);
    await expect(readImage(damaged, jpeg)).rejects.toMatchObject({ code: "CORRUPT" });
    const below = (image) => image.subimage(0, 24, WIDTH, HEIGHT - 24);
    expect(equalPixels(below(await readImage(damaged, jpeg, { partial: true })), below(clean))).toBe(true);
  }
});

const recoded = (file, flags) => execFileSync("jpegtran", flags.split(" "), { input: file });

test.each(["-sample 1x1 -quality 100", "-sample 2x2 -quality 30", "-sample 3x2", "-grayscale", "-rgb"])(
  "%s with arithmetic coding has the pixels of its Huffman-coded twin, at every scale",
  async (flags) => {
    const huffman = encoded(flags);
    for (const process of ["", " -restart 1B", " -progressive", " -progressive -restart 3B"]) {
      const file = recoded(huffman, `-arithmetic${process}`);
      for (const by of [1, 2, 4, 8]) {
        const options = { atLeast: { width: Math.floor(WIDTH / by) }, strict: true };
        const [ours, twin] = await Promise.all([file, huffman].map((each) => readImage(each, jpeg, options)));
        expect(equalPixels(ours, twin), `${process} 1/${by}`).toBe(true);
      }
    }
  },
);

test.each(["-arithmetic", "-arithmetic -progressive"])("a blank image with %s needs almost no data", async (flags) => {
  const input = Buffer.concat([Buffer.from("P5 2000 2000 255\n"), Buffer.alloc(4e6, 128)]);
  const file = execFileSync("cjpeg", flags.split(" "), { input });
  expect((await readImage(file, jpeg, { strict: true })).bytes.every((value) => value === 128)).toBe(true);
});

test("with arithmetic coding too, a missing restart interval costs only its own rows", async () => {
  const file = encoded("-arithmetic -restart 1 -sample 1x1");
  const [second, third] = [0xd1, 0xd2].map((code) => file.indexOf(Buffer.of(0xff, code)));
  const damaged = Buffer.concat([file.subarray(0, second), file.subarray(third)]);
  await expect(readImage(damaged, jpeg)).rejects.toMatchObject({ code: "CORRUPT" });
  const below = async (input) => (await readImage(input, jpeg, { partial: true })).subimage(0, 24, WIDTH, HEIGHT - 24);
  expect(equalPixels(await below(damaged), await below(file))).toBe(true);
});
