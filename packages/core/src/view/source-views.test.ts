import { expect, test, vi } from "vitest";
import { expectError, expectInvalid, grayImage, LOOPS, rowsOf } from "../../test/helpers.js";
import * as gil from "../index.js";

const { gray8, indexedView } = gil;
const palette = { pixelFormat: gray8, entries: [{ gray: 10 }, { gray: 20 }] };

test("a virtual view computes only the pixels that are read, and fits them to its format", () => {
  const at = vi.fn((x, y) => ({ gray: x + y / 4 }));
  const view = gil.virtualView(gray8, 2 ** 31 - 1, 4, at).rotated180();
  expect(rowsOf(gil.toImage(view.subimage(0, 0, 16, 1)))).toEqual([Array(16).fill(255)]);
  expect(view.at(2 ** 31 - 2, 0)).toEqual({ gray: 1 });
  expect(at).toHaveBeenCalledTimes(17);
  expect(at).toHaveBeenNthCalledWith(1, 2 ** 31 - 2, 3);
});

test.each(LOOPS)("a user's source is called as an object, with pixels that fit, in a %s loop", (_, side) => {
  class Sparse {
    pixelFormat = gray8;
    width = side;
    height = side;
    #pixels = new Map();
    at(x, y) {
      return this.#pixels.get(`${x},${y}`) ?? { gray: 1 };
    }
    set(x, y, pixel) {
      this.#pixels.set(`${x},${y}`, pixel);
    }
  }
  const source = new Sparse();
  const view = gil.sourceView(source);
  gil.transformChannels(view, view, (value) => value * 999);
  expect(source.at(1, 1)).toEqual({ gray: 255 });
});

test("an indexed view follows its indices, and keeps its palette through steps", () => {
  const view = indexedView(grayImage([[0, 0]]), palette);
  view.indices.set(1, 0, { gray: 1 });
  const flipped = view.flippedLeftRight();
  expect([rowsOf(flipped), rowsOf(flipped.indices), flipped.palette]).toEqual([[[20, 10]], [[1, 0]], palette]);
  expect(view.colorConverted(gil.rgb8)).toMatchObject({ palette: undefined, indices: undefined });
});

test("an indexed view's palette is a copy, and holds the pixels that the view shows", () => {
  const entries = [{ gray: 300, stray: 1 }, { gray: 1.5 }];
  const view = indexedView(grayImage([[0, 1]]), { pixelFormat: gray8, entries });
  entries[0].gray = 0;
  expect(rowsOf(view)).toEqual([[255, 2]]);
  expect(view.palette.entries).toEqual([{ gray: 255 }, { gray: 2 }]);
});

test.each(LOOPS)("an index past the palette throws in a %s loop", (_, side) => {
  const view = indexedView(gil.createImage(gray8, side, side, { fill: { gray: 2 } }), palette);
  expectInvalid(() => gil.toImage(view), /index 2.*only 2 entries/);
});

test("indices are one unsigned channel", () => {
  for (const pixelFormat of [gil.rgb8, gil.gray8s, gil.gray32f]) {
    expectError(() => indexedView(gil.createImage(pixelFormat, 1, 1), palette), "INCOMPATIBLE", /unsigned/);
  }
});
