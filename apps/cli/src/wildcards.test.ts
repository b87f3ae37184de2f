import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workplace } from "../test/gil.js";

const AS_WINDOWS = ["--import", 'data:text/javascript,Object.defineProperty(process,"platform",{value:"win32"})'];

function withPictures() {
  const { gil, path } = workplace();
  mkdirSync(path("scans"));
  for (const name of ["a.pgm", "B (1).PGM", ".hidden.pgm", "apgm", "scans/c.pgm"])
    writeFileSync(path(name), "P2 1 1 255 7\n");
  return { gil, path, onWindows: (args) => gil(args, { nodeFlags: AS_WINDOWS }) };
}

test("on Windows, wildcards in a batch's inputs are expanded", () => {
  const { onWindows, path } = withPictures();
  expect(onWindows("convert *.pgm s*\\?.pgm --out-dir out --to pgm --jobs 1").status).toBe(0);
  expect(readdirSync(path("out")).sort()).toEqual(["B (1).pgm", "a.pgm", "c.pgm"]);
});

test("a single input must have a single match, so that no match becomes the output", () => {
  const { onWindows } = withPictures();
  expect(onWindows("compare a.p?m scans/*").status).toBe(0);
  expect(onWindows("convert *.pgm")).toMatchObject({ status: 2, stderr: expect.stringContaining("matches 2 files") });
});

test("a pattern with no match is reported as it was typed", () => {
  expect(withPictures().onWindows("info *.png").stderr).toContain("*.png: There is no such file");
});

test.skipIf(process.platform === "win32")("elsewhere, a quoted pattern is a name", () => {
  expect(withPictures().gil("info *.pgm").stderr).toContain("*.pgm: There is no such file");
});
