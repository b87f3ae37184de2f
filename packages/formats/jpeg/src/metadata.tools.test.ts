import { execFileSync } from "node:child_process";
import { encodeView, readImage } from "@gil-ts/io";
import { expect, test } from "vitest";
import { picture } from "../test/pictures.js";
import { jpeg } from "./index.js";

const exiftool = (input, ...flags) => execFileSync("exiftool", [...flags, "-"], { input });

test.each([10, 100_000])("exiftool finds again what it wrote, with values of %i bytes", async (length) => {
  const long = "x".repeat(length);
  const tags = { "XMP:Rights": "Ours", "XMP:Description": long, "IPTC:CopyrightNotice": "Mine", "File:Comment": "Hi" };
  const keywords = Array.from({ length: length / 50 + 2 }, (_, index) => `${index}`.padEnd(50, "k"));
  const theirs = exiftool(
    await encodeView(picture(16, 16).view, jpeg),
    ...Object.entries(tags).map(([name, value]) => `-${name}=${value}`),
    ...keywords.map((keyword) => `-IPTC:Keywords=${keyword}`),
  );
  const ours = await encodeView(await readImage(theirs, jpeg, { strict: true }), jpeg, { keepMetadata: true });
  const [found] = JSON.parse(exiftool(ours, "-json", "-G").toString());
  expect(found).toMatchObject({ ...tags, "IPTC:Keywords": keywords });
  expect(found["ExifTool:Warning"]).toBeUndefined();
});
