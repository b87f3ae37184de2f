import { readImage } from "@gil-ts/io";
import fc from "fast-check";
import sharp from "sharp";
import { expect, test, vi } from "vitest";
import { resize, resizeOperation } from "../../../algorithms/resample/src/index.js";
import { jpeg } from "./index.js";

const sizeOf = ({ width, height }) => [width, height];
const fileOf = (width, height, orientation) =>
  sharp({ create: { width, height, channels: 3, background: "teal" } })
    .withMetadata({ orientation })
    .jpeg()
    .toBuffer();

test.each([
  [1, { width: 100 }, [101, 500], [100, 499]],
  [6, { height: 100 }, [500, 101], [499, 100]],
])("801×4000 in orientation %d is resized by its own shape", async (orientation, box, read, expected) => {
  const image = await readImage(await fileOf(801, 4000, orientation), jpeg, { atLeast: box });
  expect([sizeOf(image), sizeOf(resize(image, box))]).toEqual([read, expected]);
});

test("shrink-on-load never changes the size of what resize makes", async () => {
  const side = fc.integer({ min: 100, max: 500 });
  const wanted = fc.integer({ min: 1, max: 35 });
  const options = fc
    .tuple(
      fc.oneof(
        fc.record({ width: wanted }),
        fc.record({ height: wanted }),
        fc.record({ width: wanted, height: wanted }),
      ),
      fc.constantFrom("inside", "outside", "cover", "contain", "fill"),
      fc.boolean(),
    )
    .map(([box, fit, enlarge]) => ({ ...box, fit, enlarge }));
  await fc.assert(
    fc.asyncProperty(
      side,
      side,
      fc.integer({ min: 1, max: 8 }),
      options,
      async (width, height, orientation, options) => {
        const file = await fileOf(width, height, orientation);
        const full = await readImage(file, jpeg);
        const small = await readImage(file, jpeg, { atLeast: resizeOperation.atLeast(options, full) });
        expect(small.width).toBeLessThan(full.width);
        expect(sizeOf(resize(small, options))).toEqual(sizeOf(resize(full, options)));
        expect(sizeOf(resize(small.rotated90cw(), options))).toEqual(sizeOf(resize(full.rotated90cw(), options)));
      },
    ),
    { numRuns: 100 },
  );
});

test("a crop of a shrunk image, or its resized copy, goes by its own shape", async () => {
  const image = await readImage(await fileOf(801, 400, 1), jpeg, { atLeast: { width: 100 } });
  expect(sizeOf(resize(image.subimage(0, 0, 50, 50), { width: 20 }))).toEqual([20, 20]);
  expect(sizeOf(resize(resize(image, { width: 101, height: 50, fit: "fill" }), { height: 100 }))).toEqual([202, 100]);
});

test("the reader tells atLeast the header of the full image", async () => {
  const atLeast = vi.fn(() => ({ width: 10, height: 10 }));
  const open = (device, settings, context) => jpeg.read.open(device, settings, { ...context, atLeast });
  await readImage(await fileOf(81, 40, 6), { ...jpeg, read: { ...jpeg.read, open } });
  expect(atLeast.mock.calls).toMatchObject([
    [6, { width: 81, height: 40, pixelFormat: { name: "rgb8" }, metadata: { orientation: 6 } }],
  ]);
});
