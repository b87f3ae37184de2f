import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readImage } from "@gil-ts/io";
import sharp from "sharp";
import { expect, test } from "vitest";
import { SAMPLES } from "../../../../test/shared.js";
import { webp } from "./index.js";

const FOLDER = join(SAMPLES, "webp");

test.each(readdirSync(FOLDER))("every page of %s is exactly what sharp reads", async (name) => {
  const file = readFileSync(join(FOLDER, name));
  const { pages = 1, delay, loop } = await sharp(file).metadata();
  const ours = [];
  for (let page = 0; page < pages; page++) {
    const { bytes, metadata } = await readImage(file, webp, { page, strict: true });
    expect(metadata.frame).toEqual(delay && { delay: delay[page], loopCount: loop });
    ours.push(bytes);
  }
  const theirs = await sharp(file, { animated: true, ignoreIcc: true }).raw().toBuffer();
  expect(Buffer.concat(ours).equals(theirs)).toBe(true);
});
