import * as gil from "@gil-ts/core";
import fc from "fast-check";
import sharp from "sharp";
import { afterEach, expect, test, vi } from "vitest";
import { grayImage, noise, picture, rowsOf } from "../../../../test/pictures.js";
import { resize, resizeOperation } from "./index.js";
import * as kernels from "./resize/kernels.js";

vi.mock("./resize/kernels.js", { spy: true });
afterEach(() => vi.mocked(kernels.borrowKernels).mockReset());

const BLENDING = ["box", "bilinear", "bicubic", "lanczos3"];
const sizeOf = ({ width, height }) => [width, height];

test.each([
  [{ width: 100 }, [100, 75]],
  [{ height: 100 }, [133, 100]],
  [{ width: 100, height: 100 }, [100, 75]],
  [{ width: 1000, height: 600 }, [800, 600]],
  [{ width: 100, height: 100, fit: "cover" }, [100, 100]],
  [{ width: 100, height: 100, fit: "fill" }, [100, 100]],
  [{ width: 1 }, [1, 1]],
])("400×300 with %j becomes %j", (options, expected) => {
  expect(sizeOf(resize(gil.createImage(gil.gray8, 400, 300), options))).toEqual(expected);
});

test("each filter gives the values of its definition", () => {
  const row = (values, width, filter) =>
    rowsOf(resize(grayImage([values]), { width, height: 1, fit: "fill", filter }))[0];
  expect(row([10, 20, 30, 40], 2, "nearest")).toEqual([20, 40]);
  expect(row([10, 20], 4, "nearest")).toEqual([10, 10, 20, 20]);
  expect(row([0, 90, 180], 2, "box")).toEqual([30, 150]);
  expect(row([0, 100], 4, "bilinear")).toEqual([0, 25, 75, 100]);
  // Catmull-Rom a quarter and three quarters of a pixel away is 111/128 and 29/128; further out, -9/128 and -3/128.
  expect(row([50, 50, 50, 50, 178, 50, 50, 50, 50], 18, "bicubic").slice(5, 13)).toEqual([
    47, 41, 79, 161, 161, 79, 41, 47,
  ]);
});

test("cover crops the centre", () => {
  const image = grayImage([
    [1, 2, 3, 4],
    [5, 6, 7, 8],
  ]);
  expect(rowsOf(resize(image, { width: 2, height: 2, fit: "cover" }))).toEqual([
    [2, 3],
    [6, 7],
  ]);
});

test.each(BLENDING)("%s turns one-pixel stripes into gray, not into a pattern", (filter) => {
  const stripes = gil.virtualView(gil.gray8, 302, 8, (x) => ({ gray: 255 * (x % 2) }));
  const inner = rowsOf(resize(stripes, { width: 30, filter }))[0].slice(3, -3);
  expect(Math.max(...inner.map((value) => Math.abs(value - 127.5)))).toBeLessThan(2);
});

test.each([gil.rgba8, gil.argb8, gil.grayAlpha8, gil.rgba16, gil.rgba16s, gil.rgba32])(
  "hidden black stays hidden in $name",
  (pixelFormat) => {
    const disc = gil.virtualView(gil.grayAlpha8, 64, 64, (x, y) =>
      gil.createPixel(gil.grayAlpha8, Math.hypot(x - 32, y - 32) < 20 ? 255 : 0),
    );
    for (const width of [23, 150]) {
      const resized = resize(disc.colorConverted(pixelFormat), { width }).colorConverted(gil.grayAlpha8);
      const visible = [...resized.pixels()].filter(({ alpha }) => alpha > 0);
      expect(visible.some(({ alpha }) => alpha < 255)).toBe(true);
      expect(new Set(visible.map(({ gray }) => gray))).toEqual(new Set([255]));
    }
  },
);

test.each([gil.gray1, gil.gray8, gil.rgb565, gil.rgb16, gil.gray32, gil.gray8s, gil.cmyk8, gil.cmyka16])(
  "a flat $name image stays flat",
  (pixelFormat) => {
    const fill = gil.createPixel(pixelFormat, Infinity);
    const image = gil.createImage(pixelFormat, 700, 31, { fill });
    for (const width of [3, 111, 901]) {
      const resized = resize(image, { width });
      expect(gil.equalPixels(resized, gil.createImage(pixelFormat, width, resized.height, { fill }))).toBe(true);
    }
  },
);

test("SIMD and generic filters agree within one step", () => {
  const device2 = gil.sampleFormat(gil.deviceN(2), gil.uint8);
  const formats = [
    gil.gray8,
    device2,
    gil.bgr8,
    gil.cmyk8,
    gil.grayAlpha8,
    gil.rgba8,
    gil.argb8,
    gil.gray16,
    gil.rgb16,
    gil.rgba16,
    gil.rgb32f,
  ];
  const side = fc.integer({ min: 1, max: 70 });
  const options = fc.record({
    width: side,
    height: side,
    fit: fc.constantFrom("fill", "cover"),
    filter: fc.constantFrom(...BLENDING),
  });
  fc.assert(
    fc.property(fc.constantFrom(...formats), side, side, options, (pixelFormat, width, height, options) => {
      fc.pre(width !== options.width || height !== options.height);
      const image = noise(pixelFormat, width, height);
      vi.mocked(kernels.borrowKernels).mockReset();
      const fast = resize(image, options);
      expect(vi.mocked(kernels.borrowKernels).mock.results.at(-1).value).toBeDefined();
      vi.mocked(kernels.borrowKernels).mockReturnValue(undefined);
      const generic = resize(image, options);
      const { max, integer } = pixelFormat.channelList[0];
      let worst = 0;
      gil.forEachPixel(generic, (pixel, x, y) => {
        for (const [color, value] of Object.entries(fast.at(x, y))) {
          // A colour counts as far as it can be seen.
          const seen = color === "alpha" ? 1 : (pixel.alpha ?? max) / max;
          worst = Math.max(worst, seen * Math.abs(value - pixel[color]));
        }
      });
      expect(worst).toBeLessThanOrEqual(integer ? 1 : 1e-5);
    }),
    { numRuns: 300 },
  );
});

test("the result does not depend on how the view is stored", () => {
  const image = noise(gil.rgb8, 50, 40);
  const expected = resize(image, { width: 21 });
  const views = [
    gil.toImage(image, { planar: true }),
    gil.toImage(image, { alignment: 64 }),
    gil.toImage(image.colorConverted(gil.bgr8)),
    gil.toImage(image.rotated90cw()).rotated90ccw(),
    gil.virtualView(gil.rgb8, 50, 40, (x, y) => image.at(x, y)),
  ];
  for (const view of views) expect(gil.equalPixels(resize(view, { width: 21 }), expected)).toBe(true);
});

test("Lanczos is close to sharp's", async () => {
  const image = picture(gil.rgb8, 400, 300);
  const theirs = await sharp(image.bytes, { raw: { width: 400, height: 300, channels: 3 } })
    .resize(200)
    .raw()
    .toBuffer();
  const ours = resize(image, { width: 200 }).bytes;
  expect(ours.reduce((sum, value, at) => sum + Math.abs(value - theirs[at]), 0) / ours.length).toBeLessThan(0.5);
});

test("metadata is kept, and an empty view gives an empty image", () => {
  const metadata = { density: { x: 300, y: 300 }, icc: Uint8Array.of(1) };
  expect(resize(gil.createImage(gil.rgb8, 4, 4, { metadata }), { width: 2 }).metadata).toEqual(metadata);
  expect(sizeOf(resize(gil.createImage(gil.rgb8, 0, 0), { width: 2 }))).toEqual([0, 0]);
});

test.each([
  [{}, "INVALID_ARGUMENT"],
  [{ width: 0 }, "INVALID_ARGUMENT"],
  [{ width: 1.5 }, "INVALID_ARGUMENT"],
  [{ width: NaN }, "INVALID_ARGUMENT"],
  [{ widht: 5 }, "INVALID_ARGUMENT"],
  [{ width: 5, filter: "cubic" }, "INVALID_ARGUMENT"],
  [{ width: 1e6 }, "LIMIT"],
  [{ width: 1e12 }, "LIMIT"],
])("%j is refused", (options, code) => {
  expect(() => resize(gil.createImage(gil.rgb8, 4, 4), options)).toThrow(expect.objectContaining({ code }));
});

test("into is filled and gives the size, even where it overlaps the source", () => {
  const image = noise(gil.rgb8, 40, 40);
  const expected = resize(image.subimage(0, 0, 10, 10), { width: 40, height: 30, fit: "fill" });
  const into = image.subimage(0, 0, 40, 30);
  expect(resize(image.subimage(0, 0, 10, 10), { into })).toBe(into);
  expect(gil.equalPixels(into, expected)).toBe(true);
  expect(() => resize(image, { width: 5, into })).toThrow("5×5, but into is 40×30");
  expect(() => resize(image, { into: gil.createImage(gil.gray8, 4, 4) })).toThrow(
    expect.objectContaining({ code: "INCOMPATIBLE" }),
  );
});

test("an absurd size is refused for a stream too, which needs no room for the result", () => {
  const header = { pixelFormat: gil.rgb8, width: 4, height: 4 };
  expect(() => resizeOperation.stage(header, { width: 999_999_999 })).toThrow(
    expect.objectContaining({ code: "LIMIT" }),
  );
});
