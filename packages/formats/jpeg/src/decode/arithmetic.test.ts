import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { equalPixels, GilError } from "@gil-ts/core";
import { readImage } from "@gil-ts/io";
import { describe, expect, test } from "vitest";
import { expectReadsToAgree } from "../../../../../test/agreement.js";
import { withSegments } from "../../test/pictures.js";
import { jpeg } from "../read.js";
import { DAC, segmentBytes } from "../segments.js";

const pathOf = (name) => fileURLToPath(new URL(`../../test/${name}.jpg`, import.meta.url));
const clean = await readImage(pathOf("clean"), jpeg);

// libjpeg-turbo recoded the coefficients of clean.jpg, with L, U and Kx of 3, 5 and 2 for luma, and 0, 0 and 20 for chroma.
describe.each(["conditioned", "conditioned-progressive"])("%s.jpg", (name) => {
  const file = readFileSync(pathOf(name));

  test("has the pixels of the Huffman-coded file", async () => {
    expect(equalPixels(await readImage(file, jpeg, { strict: true }), clean)).toBe(true);
    await expectReadsToAgree(file, jpeg);
  });

  test("is TRUNCATED wherever it is cut", async () => {
    for (let length = 3; length < file.length - 4; length += 23)
      await expect(readImage(file.subarray(0, length), jpeg), `${length}`).rejects.toMatchObject({ code: "TRUNCATED" });
  });

  test("gives pixels or a GilError whichever byte of its data is damaged", async () => {
    const outcomes = new Set();
    for (let at = file.indexOf(Buffer.of(0xff, DAC)); at < file.length; at += 5) {
      const read = readImage(Buffer.from(file).fill(file[at] ^ 0x5a, at, at + 1), jpeg, { onWarning() {} });
      outcomes.add(
        await read.then(
          () => "read",
          (error) => (error instanceof GilError ? error.code : error),
        ),
      );
    }
    outcomes.delete("TRUNCATED");
    expect(outcomes).toEqual(new Set(["read", "CORRUPT"]));
  });
});

test("a repeated scan is refused, since scans with no data could ask for any amount of work", async () => {
  const file = readFileSync(pathOf("conditioned-progressive"));
  const twice = Buffer.concat([file.subarray(0, -2), file.subarray(file.lastIndexOf(Buffer.of(0xff, 0xda)))]);
  await expect(readImage(twice, jpeg)).rejects.toThrow("repeated");
});

test.each([[[0]], [[0, 0x12]], [[0x20, 5]]])("the conditioning %j is CORRUPT", (payload) =>
  expect(
    readImage(withSegments(readFileSync(pathOf("conditioned")), segmentBytes(DAC, payload)), jpeg),
  ).rejects.toThrow("conditioning"),
);

test("without WebAssembly, arithmetic coding is refused by name", () => {
  const script = `delete globalThis.WebAssembly;
    const [{ readImage }, { jpeg }] = await Promise.all([import("@gil-ts/io"), import("@gil-ts/jpeg/read")]);
    await readImage(process.argv[1], jpeg).catch((error) => console.log(error.code, error.message));`;
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", script, pathOf("conditioned")], {
    cwd: new URL(".", import.meta.url),
    encoding: "utf8",
  });
  expect(output).toMatch(/^UNSUPPORTED .*arithmetic coding needs WebAssembly/);
});
