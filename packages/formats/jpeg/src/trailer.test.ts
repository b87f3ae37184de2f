import { encodeView, readImage } from "@gil-ts/io";
import { describe, expect, test } from "vitest";
import { trickle } from "../../../../test/devices.js";
import { endless } from "../../../../test/endless.js";
import { packet, picture, readReporting, withSegments } from "../test/pictures.js";
import { jpeg } from "./index.js";
import { jpeg as jpegJs } from "./jpeg-js/index.js";
import { APP1, APP2, segmentBytes } from "./segments.js";

const plain = await encodeView(picture(32, 16).view, jpeg);
const joined = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, "latin1")));
const junk = "junk".repeat(3000);
const mpf = segmentBytes(APP2, joined("MPF\0"));
const motion = segmentBytes(APP1, joined("http://ns.adobe.com/xap/1.0/\0", packet('GCamera:MotionPhoto="1"')));

describe.each([jpeg, jpegJs])("$backend", (tag) => {
  test.each([
    ["zeros", joined(plain, "\0".repeat(9000)), [], 0],
    ["mixed padding", joined(plain, "\xff\xff\0"), [], 0],
    ["another picture after padding", joined(plain, "\xff".repeat(5000), plain), ["companion"], 0],
    ["a video", joined(plain, "\0\0\0\x18ftypmp42", junk), ["companion"], 0],
    ["a Samsung field", joined(plain, "\0\0\x01\x0a\x0e\0\0\0Image_UTC_Data1700000000000"), ["companion"], 0],
    ["a trailer known by its end", joined(plain, junk, "cbipcbbl"), ["companion"], 0],
    ["whatever MPF announces", joined(withSegments(plain, mpf), junk), ["companion"], 0],
    ["whatever XMP announces", joined(withSegments(plain, motion), junk), ["companion"], 0],
    ["junk", joined(plain, junk), [], 1],
    ["junk after padding", joined(plain, "\0".repeat(9000), "x"), [], 1],
  ])("%s after the image", async (_, file, kinds, defects) => {
    for (const input of [file, trickle(file, 7)]) {
      const { omitted, warnings } = await readReporting(input, tag);
      expect([omitted, warnings.length]).toEqual([kinds, defects]);
    }
  });
});

const limits = { maxMetadata: 100_000 };

test.each([0, 7])("an endless trailer of %i is given up on", async (byte) => {
  const { warnings } = await readReporting(endless(plain, [byte]), jpeg, { limits });
  expect(warnings).toEqual([expect.stringContaining("after the end")]);
});

const restarting = withSegments(plain, segmentBytes(0xdd, [0, 2]));

test.each([
  ["bytes in place of the end marker", plain.subarray(0, -2), [7]],
  ["fill bytes in a scan", plain.subarray(0, -40), [0xff]],
  ["unknown segments", plain.subarray(0, -2), [0xff, 0xe9, 0, 2]],
  ["markers that mean nothing", withSegments(plain, segmentBytes(0xdd, [0, 1])).subarray(0, -2), [0xff, 2]],
  ["restart markers", restarting.subarray(0, -2), [0xff, 0xd0]],
])("an endless run of %s meets the limit", (_, start, run) =>
  expect(readImage(endless(start, run), jpeg, { limits, partial: true, onWarning() {} })).rejects.toMatchObject({
    code: "LIMIT",
  }),
);
