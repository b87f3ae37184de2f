import fc from "fast-check";
import { expect, test } from "vitest";
import { grayImage, imageOf, pixelsOf, rowsOf } from "../../test/helpers.js";
import { stepped, TURNS } from "../../test/steps.js";
import { build, MUTABLE_KINDS, memoryAfter } from "../../test/storage.js";
import * as gil from "../index.js";

const WAYS = {
  copy: (source, target) => gil.copyPixels(source, target),
  transform: (source, target) => gil.transformPixels(source, target, (pixel) => pixel),
  combine: (source, target) => gil.combineChannels(target, source, target, (_, value) => value),
  locators: (source, target) => gil.transformLocators(source, target, (locator) => locator.at()),
};

test.each(Object.entries(MUTABLE_KINDS))("overlapping views of %s give the result of a copy made first", (_, kind) => {
  const square = fc.tuple(fc.nat(4), fc.nat(4), fc.option(fc.constantFrom(...TURNS), { freq: 2 }));
  const property = fc.property(square, square, fc.constantFrom(...Object.keys(WAYS)), (from, to, way) => {
    const whole = build(kind, 8, 8, 1);
    const [source, target] = [from, to].map(([x, y, turn]) => {
      const part = stepped(whole, "subimage", x, y, 4, 4);
      return turn ? stepped(part, turn) : part;
    });
    const expected = memoryAfter(target, (x, y) => source.cells[y][x].pixel);
    WAYS[way](source.view, target.view);
    expect(Buffer.compare(whole.memory, expected)).toBe(0);
  });
  fc.assert(property, { numRuns: 10 });
});

test("views made separately over one buffer overlap", () => {
  const bytes = Uint8Array.of(1, 2, 3, 4, 5);
  const view = (start) => gil.interleavedView(gil.gray8, 4, 1, bytes.subarray(start));
  gil.copyPixels(view(0), view(1));
  expect([...bytes]).toEqual([1, 1, 2, 3, 4]);
});

test("a conversion into wider pixels over the same bytes reads the old ones", () => {
  const bytes = Uint8Array.of(1, 2, 0, 0, 0, 0);
  gil.copyAndConvertPixels(gil.interleavedView(gil.gray8, 2, 1, bytes), gil.interleavedView(gil.rgb8, 2, 1, bytes));
  expect([...bytes]).toEqual([1, 1, 1, 2, 2, 2]);
});

test("long planes that swap places are not copied over each other", () => {
  const [a, b, c] = [1, 2, 3].map((value) => new Uint8Array(64).fill(value));
  gil.copyPixels(gil.planarView(gil.rgb8, 64, 1, [a, b, c]), gil.planarView(gil.rgb8, 64, 1, [c, a, b]));
  expect([a[63], b[63], c[63]]).toEqual([2, 3, 1]);
});

test.each([false, true])("a channel overlaps its image, planar: %s", (planar) => {
  const image = gil.toImage(
    imageOf(gil.rgb8, (x, y) => ({ red: x, green: y, blue: 9 })),
    { planar },
  );
  const mirrored = image.channel("red").flippedLeftRight().colorConverted(gil.rgb8);
  const expected = pixelsOf(mirrored);
  gil.copyPixels(mirrored, image);
  expect(pixelsOf(image)).toEqual(expected);
});

test("locators in place see the old neighbours, also outside their subimage", () => {
  const image = grayImage([[1, 2, 3, 4]]);
  const inner = image.subimage(1, 0, 3, 1);
  gil.transformLocators(inner, inner, (locator) => locator.at(-1, 0));
  expect(rowsOf(image)).toEqual([[1, 1, 2, 3]]);
});
