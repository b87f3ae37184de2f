import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkCorpusEntry, readCorpus } from "@gil-ts/conformance";
import { readImage } from "@gil-ts/io";
import sharp from "sharp";
import { expect, test } from "vitest";
import { expectReadsToAgree } from "../../../../test/agreement.js";
import { CORPUS } from "../../../../test/shared.js";
import { difference } from "../test/pictures.js";
import { jpeg } from "./read.js";

test.each(await readCorpus(CORPUS, "jpeg/"))("$file", async (entry) => {
  const result = await checkCorpusEntry(CORPUS, entry, jpeg);
  if (entry.tier === "extended" && result.verdict === "refused")
    return expect(entry.traits.join()).toMatch(/lossless|12-bit|dnl/);
  expect(result).toEqual({ verdict: "right" });
  await expectReadsToAgree(readFileSync(join(CORPUS, entry.file)), jpeg);
});

test.each(["wisteria-baseline.jpg", "harbour-progressive.jpg"])("%s reads as in libjpeg-turbo", async (name) => {
  const path = join(CORPUS, "photos", name);
  const { max, mean } = difference(await readImage(path, jpeg, { strict: true }), await sharp(path).raw().toBuffer());
  expect([max <= 4, mean < 0.1]).toEqual([true, true]);
});

test.each([false, true])("48 megapixels open under the default limits, progressive: %s", async (progressive) => {
  const photo = sharp(join(CORPUS, "photos/wisteria-baseline.jpg")).resize(8000, 6000, { kernel: "nearest" });
  const file = await photo.jpeg({ progressive, chromaSubsampling: "4:4:4" }).toBuffer();
  const corner = (await readImage(file, jpeg)).subimage(7800, 5800, 200, 200);
  const expected = await sharp(file).extract({ left: 7800, top: 5800, width: 200, height: 200 }).raw().toBuffer();
  expect(difference(corner, expected).max).toBeLessThanOrEqual(4);
});
