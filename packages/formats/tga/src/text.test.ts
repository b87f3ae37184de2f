import { gray8 } from "@gil-ts/core";
import { encodeView, readImage } from "@gil-ts/io";
import { expect, test } from "vitest";
import { grayImage } from "../../../../test/pictures.js";
import { tga } from "./index.js";

async function written(entries) {
  const warnings = [];
  const image = grayImage([[7]], gray8).withMetadata({ text: entries.map(([keyword, text]) => ({ keyword, text })) });
  const file = await encodeView(image, tga, { keepMetadata: true, onWarning: (message) => warnings.push(message) });
  return { file: Buffer.from(file), warnings };
}

test("text goes into the image ID and the extension area, and comes back", async () => {
  const entries = [
    ["Comment", "café"],
    ["Author", "a".repeat(40)],
    ["Comment", "one\ntwo"],
    ["Software", "gil"],
  ];
  const { file, warnings } = await written(entries);
  const area = file.readUInt32LE(file.length - 26);
  const textAt = (at, length) => file.toString("latin1", at, at + length);
  expect([file[0], textAt(18, 4), textAt(area + 124, 4), textAt(area + 426, 4)]).toEqual([4, "café", "two\0", "gil\0"]);
  const image = await readImage(file, tga, { strict: true });
  expect([image.metadata.text.map(Object.values), image.at(0, 0), warnings]).toEqual([entries, { gray: 7 }, []]);
});

test.each([
  ["Title", "a"],
  ["Author", "a".repeat(41)],
  ["Comment", "a".repeat(256)],
  ["Comment", "✓"],
])("a %s that fits no field is left out whole, with a warning", async (keyword, text) => {
  const { file, warnings } = await written([[keyword, text]]);
  expect([(await readImage(file, tga)).metadata, warnings]).toEqual([{}, [expect.stringContaining(keyword)]]);
});
