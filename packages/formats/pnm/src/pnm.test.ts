import { createImage, equalPixels, gray1, gray8, rgb8, rgba8 } from "@gil-ts/core";
import { encodeView, openReader, readImage, readImageInfo } from "@gil-ts/io";
import { expect, test } from "vitest";
import { trickle } from "../../../../test/devices.js";
import { grayImage, noise, rowsOf } from "../../../../test/pictures.js";
import { pnm } from "./index.js";

const file = (text) => Buffer.from(text, "latin1");
const written = async (view, options) => Buffer.from(await encodeView(view, pnm, options)).toString("latin1");
const pam = (depth, maxval, type, raster) =>
  `P7\nWIDTH 1\nHEIGHT 1\nDEPTH ${depth}\nMAXVAL ${maxval}\n${type}ENDHDR\n${raster}`;

test.each([
  ["bits without spaces", "P1 3 1 010", [1, 0, 1]],
  ["packed bits", "P4 3 1\n\x40", [1, 0, 1]],
  ["comments everywhere", "P2#a\n3#b\r1 #c\n255#d\n1#e\n2 # f\n003", [1, 2, 3]],
  ["tabs and form feeds", "P2\t2\f1\v255\r\n\r\n7\t8\r\n", [7, 8]],
  ["a small maxval", "P2 3 1 100 0 50 100\n", [0, 128, 255]],
  ["ten bits", "P5 2 1 1023\n\x03\xff\x02\x00", [65535, 32800]],
  ["a raster that starts like white space", "P5 2 1 255\n\n ", [10, 32]],
  ["a raster that starts like a comment", "P5 2 1 255\n#\n", [35, 10]],
  ["CR LF after the header", "P5\r\n2 1\r\n255\r\n\x01\x02", [1, 2]],
  ["CR, then a sample of 10", "P5\r2 1\r255\r\n\x02", [10, 2]],
])("reads %s", async (_, text, expected) => {
  for (const input of [file(text), trickle(file(text))])
    expect(rowsOf(await readImage(input, pnm, { strict: true }))).toEqual([expected]);
});

test.each([
  [pam(4, 255, "", "abcd"), { red: 97, green: 98, blue: 99, alpha: 100 }],
  [pam(4, 255, "TUPLTYPE RGB\n", "abcd"), { red: 97, green: 98, blue: 99 }],
  [pam(2, 1, "# note\nTUPLTYPE BLACKANDWHITE_ALPHA\n", "\0\x01"), { gray: 0, alpha: 255 }],
  [pam(2, 255, "TUPLTYPE VECTOR\n", "ab"), { color0: 97, color1: 98 }],
  [pam(4, 255, "TUPLTYPE CMYK\n", "abcd").replaceAll("\n", "\r\n"), { cyan: 97, magenta: 98, yellow: 99, black: 100 }],
])("reads PAM %j", async (text, expected) => {
  expect((await readImage(file(text), pnm)).at(0, 0)).toEqual(expected);
});

test.each([
  ["P5 2 2 255\nabc", "TRUNCATED"],
  ["P2 2 1 255 100   ", "TRUNCATED"],
  ["P6 2 ", "TRUNCATED"],
  ["P6 60000 60000 255\nabc", "TRUNCATED"],
  ["P5 0 1 255\na", "CORRUPT"],
  ["P5 -1 1 255\na", "CORRUPT"],
  ["P5 1 1 65536\nab", "CORRUPT"],
  ["P2 2 1 255 1.5 2", "CORRUPT"],
  ["P2 1 1 255 256", "CORRUPT"],
  ["P7\nWIDTH 1\nENDHDR\n", "CORRUPT"],
  [pam(1, 255, "TUPLTYPE RGB\n", "a"), "CORRUPT"],
])("%j is %s", (text, code) => expect(readImage(file(text), pnm)).rejects.toMatchObject({ code }));

test.each([
  ["P5 1 1 255\nab", "after the last row"],
  ["P5 1 1 255\naP5 1 1 255\nb", "more images"],
  ["P5 1 1 15\n\x20", "above the maxval"],
])("%j is read with a warning", async (text, warning) => {
  const warnings = [];
  await readImage(file(text), pnm, { onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringContaining(warning)]);
});

test("a file that is cut short is not blamed for the samples of an earlier row", async () => {
  const warnings = [];
  const input = file("P2 2 2 15 15 15 15");
  const reader = await openReader(input, pnm, { onWarning: (message) => warnings.push(message) });
  const row = createImage(gray8, 2, 1);
  await reader.readRows(row);
  await expect(reader.readRows(row)).rejects.toMatchObject({ code: "TRUNCATED" });
  expect(warnings).toEqual([]);
});

test("details hold the header, and comments count as metadata", async () => {
  const bytes = file("P5\n# made here\n1 1 15\n\0");
  expect((await readImageInfo(bytes, pnm)).details).toEqual({ magic: "P5", maxval: 15, comments: ["made here"] });
  await expect(
    readImageInfo(file(`P5 #${"x".repeat(9000)}`), pnm, { limits: { maxMetadata: 5000 } }),
  ).rejects.toMatchObject({ code: "LIMIT" });
});

test("further images are reported as content, even to a caller that wants only the first row", async () => {
  const bytes = file("P5 1 2 255\nab\n# the next\nP5 1 1 255\nc");
  for (const [input, region] of [[bytes, { x: 0, y: 0, width: 1, height: 1 }], [trickle(bytes)]]) {
    const kinds = [];
    const image = await readImage(input, pnm, { region, strict: true, onOmit: (_, kind) => kinds.push(kind) });
    expect([image.at(0, 0), kinds]).toEqual([{ gray: 97 }, ["content"]]);
  }
});

test("comments are text both ways, and other keywords are a warning", async () => {
  const comment = { keyword: "Comment", text: "é\n2 2" };
  const image = grayImage([[97]], gray8).withMetadata({ text: [comment, { keyword: "Author", text: "Ann" }] });
  const warnings = [];
  const text = await written(image, { keepMetadata: true, onWarning: (message) => warnings.push(message) });
  expect([text, warnings]).toEqual(["P5\n# \xc3\xa9\n# 2 2\n1 1\n255\na", [expect.stringContaining('"Author"')]]);
  expect((await readImage(file(text), pnm)).metadata).toEqual({ text: [comment] });
});

test("writes the bytes that the format describes", async () => {
  expect(await written(grayImage([[1, 0, 1]], gray1))).toBe("P4\n3 1\n\x40");
  expect(await written(grayImage([[1, 0, 1]], gray1), { ascii: true })).toBe("P1\n3 1\n0 1 0\n");
  expect(await written(grayImage([[0x102]], pnm.write.pixelFormats[2]))).toBe("P5\n1 1\n65535\n\x01\x02");
  expect(await written(grayImage([[97]], gray8), { fileFormat: "pam" })).toBe(pam(1, 255, "TUPLTYPE GRAYSCALE\n", "a"));
  const lines = (await written(noise(rgb8, 50, 2), { ascii: true })).split("\n");
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(70);
  await expect(written(noise(rgba8, 1, 1), { ascii: true })).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
});

test.each(pnm.write.pixelFormats)("$name round-trips, whole and by region", async (pixelFormat) => {
  const image = noise(pixelFormat, 67, 41);
  const variants = [{}, { pam: true }, ...([1, 3].includes(pixelFormat.channelList.length) ? [{ ascii: true }] : [])];
  for (const options of variants) {
    const bytes = await encodeView(image, pnm, options);
    expect(equalPixels(await readImage(trickle(bytes, 13), pnm, { strict: true }), image)).toBe(true);
    const part = await readImage(bytes, pnm, { region: { x: 3, y: 30, width: 9, height: 11 } });
    expect(equalPixels(part, image.subimage(3, 30, 9, 11))).toBe(true);
  }
});
