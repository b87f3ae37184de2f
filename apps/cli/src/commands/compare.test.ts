import { readFileSync, writeFileSync } from "node:fs";
import sharp from "sharp";
import { expect, test } from "vitest";
import { workplace } from "../../test/gil.js";

function withFiles() {
  const place = workplace();
  const files = {
    "a.pgm": "P2 2 1 255 10 20",
    "same.ppm": "P3 2 1 65535 2570 2570 2570 5140 5140 5140",
    "b.pgm": "P2 2 1 255 10 24",
    "tall.pgm": "P2 1 2 255 10 20",
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(place.path(name), text);
  return place;
}

test("compare goes by pixels, whatever their format", () => {
  const { gil, path } = withFiles();
  expect(gil("compare a.pgm same.ppm")).toMatchObject({ status: 0, stdout: "The images are equal.\n" });
  expect(gil("compare a.pgm tall.pgm")).toMatchObject({
    status: 1,
    stdout: "The images differ in size: 2×1 and 1×2.\n",
  });
  const { status, stdout } = gil("compare a.pgm b.pgm --json --diff diff.pgm");
  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    { equal: false, differingPixels: 1, largest: 4, mean: 2, psnr: expect.closeTo(39.1, 1) },
  ]);
  expect([...readFileSync(path("diff.pgm")).subarray(-2)]).toEqual([0, 40]);
});

test("histogram gives counts, a chart and a plot", async () => {
  const { gil, path } = withFiles();
  const { histograms } = JSON.parse(gil("histogram a.pgm --json --bins 16 --plot plot.png").stdout);
  expect(histograms).toEqual({ gray: { from: 0, to: 256, counts: [1, 1, ...Array(14).fill(0)] } });
  expect((await sharp(path("plot.png")).metadata()).width).toBe(800);
  expect(gil("histogram a.pgm").stdout).toMatch(/^gray\n( {2}█ {2}█\n){5}0 +255\n$/);
});
