import { readImage } from "@gil-ts/io";
import { expect, test } from "vitest";
import { faultIn } from "../findings.js";
import { deviceOf } from "./device.js";
import { greedyFiles } from "./files.js";

// `fuzz --greedy` reads the same files under the default limits, which take longer to reach.
const limits = { maxMetadata: 2 ** 18, maxPages: 1000 };

for (const file of await greedyFiles()) {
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
