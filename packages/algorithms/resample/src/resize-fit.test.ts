import * as gil from "@gil-ts/core";
import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { grayImage, noise, picture, rowsOf } from "../../../../test/pictures.js";
import { resize, resizeOperation } from "./index.js";

const FITS = ["inside", "outside", "cover", "contain", "fill"];
/** Each position, with sharp's name for it. */
const POSITIONS = Object.entries({
  center: "centre",
  top: "top",
  right: "right",
  bottom: "bottom",
  left: "left",
  "top-left": "left top",
  "top-right": "right top",
  "bottom-left": "left bottom",
  "bottom-right": "right bottom",
});
const sizeOf = ({ width, height }) => [width, height];

/** What sharp makes of an 8-bit image with three or four channels. */
async function sharpResize({ bytes, width, height, pixelFormat }, options) {
  const { data, info } = await sharp(bytes, { raw: { width, height, channels: pixelFormat.channelList.length } })
    .resize(options)
    .raw()
    .toBuffer({ resolveWithObject: true });
  return gil.interleavedView(info.channels === 3 ? gil.rgb8 : gil.rgba8, info.width, info.height, data);
}

/** The smallest region that holds every pixel that is not pure blue. */
function placeOf(view) {
  const [xs, ys] = [[], []];
  gil.forEachPixel(view, ({ red, green, blue }, x, y) => {
    if (red === 0 && green === 0 && blue === 255) return;
    xs.push(x);
    ys.push(y);
  });
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

function meanError(ours, theirs) {
  const { bytes } = gil.toImage(theirs);
  return ours.bytes.reduce((sum, value, at) => sum + Math.abs(value - bytes[at]), 0) / bytes.length;
}

describe.each([true, false])("with enlarge: %s", (enlarge) => {
  test.each(FITS)("%s gives sharp's sizes", async (fit) => {
    const shapes = [
      [40, 30],
      [30, 40],
      [33, 33],
      [97, 13],
      [7, 101],
    ];
    const boxes = [
      { width: 20, height: 20 },
      { width: 25, height: 9 },
      { width: 120, height: 110 },
      { width: 60, height: 10 },
      { width: 10, height: 60 },
      { width: 40, height: 30 },
      // With one side, sharp's "fill" leaves the other unscaled, and its "contain" pads a picture that stays small.
      ...(fit === "fill" || (fit === "contain" && !enlarge) ? [] : [{ width: 21 }, { height: 64 }]),
    ];
    const [ours, theirs] = [{}, {}];
    for (const [width, height] of shapes) {
      const image = gil.createImage(gil.rgb8, width, height);
      for (const box of boxes) {
        const name = `${width}×${height} in ${box.width}×${box.height}`;
        ours[name] = sizeOf(resize(image, { ...box, fit, enlarge }));
        theirs[name] = sizeOf(await sharpResize(image, { ...box, fit, withoutEnlargement: !enlarge }));
      }
    }
    expect(ours).toEqual(theirs);
  });

  test.each(POSITIONS)("contain puts the picture at the %s, as sharp does", async (position, theirName) => {
    for (const [width, height] of [
      [40, 20],
      [20, 40],
      [10, 6],
    ]) {
      const image = picture(gil.rgb8, width, height);
      const options = { width: 25, height: 30, fit: "contain", background: "blue" };
      const theirs = await sharpResize(image, { ...options, position: theirName, withoutEnlargement: !enlarge });
      expect(placeOf(resize(image, { ...options, position, enlarge }))).toEqual(placeOf(theirs));
    }
  });
});

test.each(FITS)("one side keeps the picture's shape, even with %s", (fit) => {
  const image = gil.createImage(gil.gray8, 40, 30);
  expect(sizeOf(resize(image, { width: 20, fit }))).toEqual([20, 15]);
  expect(sizeOf(resize(image, { height: 60, fit, enlarge: false }))).toEqual([40, 30]);
});

test.each(POSITIONS)("cover keeps the part at the %s, as sharp does", async (position, theirName) => {
  const image = picture(gil.rgb8, 160, 120);
  for (const box of [
    { width: 40, height: 60 },
    { width: 80, height: 20 },
  ]) {
    const theirs = await sharpResize(image, { ...box, position: theirName });
    expect(meanError(resize(image, { ...box, fit: "cover", position }), theirs)).toBeLessThan(0.5);
  }
});

test.each(POSITIONS)(
  "cover at the %s copies exactly the pixels of a picture that is not scaled",
  async (position, theirName) => {
    const image = noise(gil.rgb8, 12, 9);
    for (const box of [
      { width: 5, height: 9 },
      { width: 30, height: 4 },
    ]) {
      const theirs = await sharpResize(image, { ...box, position: theirName, withoutEnlargement: true });
      expect(gil.equalPixels(resize(image, { ...box, fit: "cover", position, enlarge: false }), theirs)).toBe(true);
    }
  },
);

test("contain with no enlarging only adds margins", () => {
  const options = { width: 4, height: 3, fit: "contain", enlarge: false, position: "right", background: { gray: 9 } };
  expect(rowsOf(resize(grayImage([[1, 2]]), options))).toEqual([
    [9, 9, 9, 9],
    [9, 9, 1, 2],
    [9, 9, 9, 9],
  ]);
});

test.each(["teal", "#ff8000", "#ff800080"])("margins of %s have sharp's colour", async (background) => {
  const image = picture(gil.rgba8, 20, 10);
  const options = { width: 20, height: 20, fit: "contain", background };
  expect(resize(image, options).at(0, 0)).toEqual((await sharpResize(image, options)).at(0, 0));
});

test.each([
  ["rgb8", undefined, { red: 255, green: 255, blue: 255 }],
  ["rgba8", undefined, { red: 0, green: 0, blue: 0, alpha: 0 }],
  ["cmyk8", undefined, { cyan: 0, magenta: 0, yellow: 0, black: 0 }],
  ["gray1", undefined, { gray: 1 }],
  ["rgb16", "red", { red: 65535, green: 0, blue: 0 }],
])("the margins of %s with the background %s are %j", (name, background, expected) => {
  const result = resize(noise(gil[name], 20, 10), { width: 10, height: 10, fit: "contain", background });
  expect([result.at(0, 0), result.at(9, 9)]).toEqual([expected, expected]);
});

test("the plan says where the picture goes, and which pixel format has room for the result", () => {
  const plan = (pixelFormat, options) => resizeOperation.plan({ pixelFormat, width: 40, height: 20 }, options);
  const contain = { width: 20, height: 20, fit: "contain" };
  expect(plan(gil.rgb8, contain).matrix).toEqual([0.5, 0, 0, 0.5, 0, 5]);
  expect(plan(gil.rgb8, { width: 10, height: 10, fit: "cover", position: "right" }).matrix).toEqual([
    0.5, 0, 0, 0.5, -10, 0,
  ]);
  expect(plan(gil.gray1, { width: 20 }).prefers).toBe(gil.gray8);
  expect(plan(gil.gray1, { width: 20, filter: "nearest" })).toMatchObject({ prefers: gil.gray1, effect: "move" });
  expect(plan(gil.gray8, { ...contain, background: "red" }).prefers).toBe(gil.rgb8);
  expect(plan(gil.gray8, { width: 20, background: "red" }).prefers).toBe(gil.gray8);
});

test("the Operation refuses a result that is too large to hold", () => {
  expect(() => resizeOperation.apply(gil.createImage(gil.rgb8, 4, 4), { width: 40_000 })).toThrow(
    expect.objectContaining({ code: "LIMIT", message: expect.stringContaining("40000×40000 rgb8") }),
  );
});
