import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workplace } from "../../test/gil.js";

test("info goes on after a bad file, and shows text without control characters", () => {
  const { gil, path } = workplace();
  writeFileSync(path("a\x1b[2J.pgm"), "P5 # \x1b[31m\u009bred\n3 2 255\n");
  const { status, stdout, stderr } = gil(["info", "missing.png", "a\x1b[2J.pgm"]);
  expect([status, stderr]).toEqual([1, "gil: missing.png: There is no such file.\n"]);
  expect(stdout).toContain("a[2J.pgm: pnm, 3×2, gray8");
  expect(stdout.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
});

test("info goes by content, whatever the extension", () => {
  const { gil, path } = workplace();
  writeFileSync(path("a.jpg"), "P5 3 2 255\n");
  expect(gil("info a.jpg").stdout).toContain("a.jpg: pnm, 3×2");
});

test("info --json gives an object for each file", () => {
  expect(JSON.parse(workplace().gil("info - --json", { input: "P6 3 2 65535\n" }).stdout)).toEqual([
    {
      file: "-",
      fileFormat: "pnm",
      backend: "default",
      width: 3,
      height: 2,
      pixelFormat: "rgb16",
      indexed: false,
      pageCount: 1,
      metadata: {},
      details: { magic: "P6", maxval: 65535, comments: [] },
    },
  ]);
});

test("formats lists every backend and setting", () => {
  const { stdout } = workplace().gil("formats");
  for (const word of ["pngjs", "jpeg-js", "utif", "bmp-js", "tga-js", ".ppm", "--set quality="])
    expect(stdout).toContain(word);
});
