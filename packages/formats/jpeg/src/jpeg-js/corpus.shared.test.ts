import { join } from "node:path";
import { checkCorpusEntry, readCorpus } from "@gil-ts/conformance";
import { readImage } from "@gil-ts/io";
import sharp from "sharp";
import { expect, test } from "vitest";
import { CORPUS } from "../../../../../test/shared.js";
import { difference } from "../../test/pictures.js";
import { jpeg } from "./index.js";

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
