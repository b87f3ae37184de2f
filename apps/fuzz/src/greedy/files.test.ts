import { readImage } from "@gil-ts/io";
import { expect, test } from "vitest";
import { faultIn } from "../findings.js";
import { deviceOf } from "./device.js";
import { greedyFiles } from "./files.js";

// `fuzz --greedy` reads the same files under the default limits, which take longer to reach.
const limits = { maxMetadata: 2 ** 18, maxPages: 1000 };

const files = await greedyFiles();

test.each(files.filter(({ skipped }) => skipped))("$tag.name skips $name with a warning", async (file) => {
  const warnings = [];
  const { width } = await readImage(deviceOf(file, false), file.tag, { limits, onWarning: (it) => warnings.push(it) });
  expect([width, warnings]).toEqual([1, [expect.stringContaining("maxMetadata")]]);
});

for (const file of files.filter(({ skipped }) => !skipped)) {
  test.each([true, false])(`${file.tag.name} refuses ${file.name}, seekable: %s`, async (seekable) => {
    const read = (strict) => readImage(deviceOf(file, seekable), file.tag, { limits, strict });
    const error = await read(file.harmless).then(
      ({ width }) => `an image ${width} wide`,
      (error) => error,
    );
    expect(faultIn(error)).toBeUndefined();
    expect(file.codes).toContain(error.code);
    if (file.harmless) expect((await read(false)).width).toBeLessThanOrEqual(4);
  });
}
