import { expect, test } from "vitest";
import {
  convertedMetadata,
  convertPixel,
  createImage,
  createPixel,
  gray,
  gray8,
  gray16,
  gray16s,
  gray32f,
  gray64f,
  pixelValues,
  rgb,
  rgb8,
  rgba,
  rgba8,
  sampleFormat,
  toImage,
  uint8,
  uint16,
  withExtra,
} from "../index.js";

const bands = sampleFormat(withExtra(gray, ["red", "infrared"]), uint16);

test("a format's name ends with the count of its extra channels", () => {
  expect(bands.name).toBe("gray16+2");
  expect(sampleFormat(withExtra(withExtra(rgba, ["a"]), ["b"]), uint8).name).toBe("rgba8+2");
  expect(withExtra(rgb, [])).toBe(rgb);
  expect(() => withExtra(rgb, ["alpha"])).toThrow(/other than "alpha"/);
});

test("a conversion goes by the colours alone, even if an extra channel is named like one", () => {
  const icc = Uint8Array.of(1);
  const image = createImage(bands, 40, 2, { fill: { gray: 514, red: 9, infrared: 7 }, metadata: { icc } });
  expect(toImage(image.colorConverted(rgb8)).at(39, 1)).toEqual({ red: 2, green: 2, blue: 2 });
  const plain = toImage(image.colorConverted(gray16));
  expect([plain.at(39, 1), plain.metadata]).toEqual([{ gray: 514 }, { icc }]);
});

test("extra channels go by name, are never faded by alpha, and are 0 where they are new", () => {
  const from = sampleFormat(withExtra(rgba, ["spot", "infrared"]), uint8);
  const to = sampleFormat(withExtra(gray, ["infrared", "red"]), uint16);
  const pixel = createPixel(from, [255, 255, 255, 51, 1, 2]);
  expect(convertPixel(pixel, from, to)).toEqual({ gray: 13107, infrared: 514, red: 0 });
});

test("hundreds of bands convert", () => {
  const names = Array.from({ length: 400 }, (_, index) => `band${index}`);
  const [from, to] = [uint8, uint16].map((channel) => sampleFormat(withExtra(gray, names), channel));
  const values = from.channelList.map((_, index) => index % 256);
  const image = createImage(from, 100, 50, { fill: createPixel(from, values) });
  expect(pixelValues(to, toImage(image.colorConverted(to)).at(99, 49))).toEqual(values.map((value) => 257 * value));
});

test.each([
  [gray8, gray16, 255, 65535],
  [gray8, rgba8, 7, 7],
  [gray8, gray32f, 51, Math.fround(0.2)],
  [gray32f, gray64f, -3.4e38, Math.fround(-3.4e38)],
  [gray64f, gray32f, NaN, NaN],
  [bands, gray16, 9, 9],
  [gray8, gray16, -9999, undefined],
  [gray16s, gray8, -9999, undefined],
  [gray32f, gray16, 0, undefined],
  [rgb8, gray8, 0, undefined],
  [rgba8, rgb8, 9, undefined],
])(
  "nodata is converted with the samples, or dropped if it could be confused with data: %#",
  (from, to, nodata, result) => {
    expect(convertedMetadata({ nodata }, from, to).nodata).toBe(result);
  },
);

test("each channel but alpha has the image's nodata", () => {
  const image = createImage(rgba8, 1, 1, { metadata: { nodata: 255 } });
  expect([image.channel("red").metadata.nodata, image.channel("alpha").metadata.nodata]).toEqual([255, undefined]);
});
