import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createImage, generatePixels, gray32f } from "@gil-ts/core";
import { afterAll, expect, test } from "vitest";
import { resizeOperation } from "./index.js";

const [SIDE, NODATA] = [96, -9999];
const folder = mkdtempSync(join(tmpdir(), "gil-nodata-"));
afterAll(() => rmSync(folder, { recursive: true }));

test.each([
  ["box", "average"],
  ["bilinear", "bilinear"],
  ["bicubic", "cubic"],
  ["lanczos3", "lanczos"],
] as const)("the %s filter leaves out a hole as gdalwarp's %s does", async (filter, method) => {
  const heights = createImage(gray32f, SIDE, SIDE, { metadata: { nodata: NODATA } });
  const heightAt = (x: number, y: number) => 900 + 300 * Math.sin(x / 5) * Math.cos(y / 7);
  generatePixels(heights, (x, y) => ({ gray: Math.hypot(x - 50, y - 40) < 21 ? NODATA : heightAt(x, y) }));
  const [input, output] = ["in", "out"].map((name) => join(folder, name));
  writeFileSync(input, heights.bytes);
  const fields = `samples = ${SIDE}\nlines = ${SIDE}\nbands = 1\ndata type = 4\ninterleave = bsq\nbyte order = 0\nmap info = {Arbitrary, 1, 1, 0, ${SIDE}, 1, 1}`;
  writeFileSync(`${input}.hdr`, `ENVI\n${fields}\ndata ignore value = ${NODATA}\n`);
  execFileSync("gdalwarp", ["-q", "-overwrite", "-of", "ENVI", "-ts", "32", "32", "-r", method, input, output]);
  const theirs = new Float32Array(Uint8Array.from(readFileSync(output)).buffer);

  const result = await resizeOperation.apply(heights, { width: 32, filter });
  const ours = Array.from(result.pixels(), ({ gray }) => gray);
  // GDAL has other rules for the very edge of a hole, so the values are compared where both have one.
  const errors = ours.flatMap((value, at) =>
    [value, theirs[at]].includes(NODATA) ? [] : [Math.abs(value - theirs[at])],
  );
  expect(errors.length).toBeGreaterThan(860);
  expect(Math.max(...errors)).toBeLessThan(0.001);
  expect(ours.filter((value) => value === NODATA).length / ((Math.PI * 21 ** 2) / 9)).toBeCloseTo(1, 1);
});
