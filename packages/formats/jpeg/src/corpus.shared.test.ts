import { join } from "node:path";
import { checkCorpusEntry, readCorpus } from "@gil-ts/conformance";
import { readImage } from "@gil-ts/io";
import sharp from "sharp";
import { expect, test } from "vitest";
import { CORPUS } from "../../../../test/shared.js";
import { difference } from "../test/pictures.js";
import { jpeg } from "./jpeg-js/index.js";

test("jpeg-js reads every entry rightly or refuses it", async () => {
  const counts = { right: 0, refused: 0, wrong: 0 };
  for (const entry of await readCorpus(CORPUS, "jpeg/")) {
    const result = await checkCorpusEntry(CORPUS, entry, jpeg);
    expect.soft(result.verdict, `${entry.file}: ${JSON.stringify(result)}`).not.toBe("wrong");
    counts[result.verdict]++;
  }
  expect(counts).toEqual({ right: 73, refused: 19, wrong: 0 });
});

test.each(["wisteria-baseline.jpg", "harbour-progressive.jpg"])(
  "jpeg-js reads %s as libjpeg-turbo does",
  async (name) => {
    const path = join(CORPUS, "photos", name);
    const { max, mean } = difference(await readImage(path, jpeg), await sharp(path).raw().toBuffer());
    expect(max).toBeLessThanOrEqual(5);
    expect(mean).toBeLessThanOrEqual(0.5);
  },
);

test("jpeg-js reads 48 megapixels within the default limits", { timeout: 180_000 }, async () => {
  const file = await sharp(join(CORPUS, "photos/wisteria-baseline.jpg")).resize(8000, 6000).jpeg().toBuffer();
  const corner = (await readImage(file, jpeg)).subimage(7800, 5800, 200, 200);
  const expected = await sharp(file).extract({ left: 7800, top: 5800, width: 200, height: 200 }).raw().toBuffer();
  expect(difference(corner, expected).max).toBeLessThanOrEqual(4);
});
