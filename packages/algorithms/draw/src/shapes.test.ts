import { createImage, equalPixels, gray1, gray8, rgb8, rgb16, rgba8, toImage } from "@gil-ts/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { noise, rowsOf, storagesOf } from "../../../../test/pictures.js";
import { drawCircle, drawEllipse, drawLine, drawRectangle } from "./index.js";

const at = (x, y) => ({ x, y });

function drawn(draw, options, width, height, pixelFormat = gray8) {
  const image = createImage(pixelFormat, width, height);
  draw(image, { color: "white", ...options });
  return rowsOf(image).map((row) => row.map((value) => (value ? "#" : ".")).join(""));
}

test.each([
  [drawLine, { from: at(0, 0), to: at(6, 2) }, "##..... ..###.. .....##"],
  [drawLine, { from: at(1, 0), to: at(0, 3) }, ".# .# #. #."],
  [drawLine, { from: at(1, 1), to: at(1, 1) }, "... .#. ..."],
  [drawLine, { from: at(1, 1), to: at(1, 1), thickness: 3 }, "###. ###. ###. ...."],
  [drawLine, { from: at(1, 2), to: at(3, 2), thickness: 2 }, "..... .###. .###. ....."],
  [drawLine, { from: at(1, 1), to: at(3, 3), thickness: 3 }, "..#.. .###. ##### .###. ..#.."],
  [drawLine, { from: at(-2e9, -2e9), to: at(2e9, 2e9) }, "#.. .#. ..#"],
  [drawRectangle, { x: 1, y: 0, width: 4, height: 3 }, ".####. .#..#. .####. ......"],
  [drawRectangle, { x: -1, y: -1, width: 6, height: 6, thickness: 2 }, "#####. #..##. #..##. #####. #####."],
  [drawRectangle, { x: 1, y: 1, width: 1e15, height: 1e15, filled: true }, "... .## .##"],
  [drawRectangle, { x: 0, y: 0, width: 0, height: 2 }, ".. .."],
  [drawCircle, { center: at(3, 3), radius: 3 }, "..###.. .#...#. #.....# #.....# #.....# .#...#. ..###.."],
  [drawCircle, { center: at(1, 1), radius: 0 }, "... .#. ..."],
  [drawCircle, { center: at(1.5, 1.5), radius: 1.5, filled: true }, ".##. #### #### .##."],
  [drawCircle, { center: at(1, 1e9 + 1), radius: 1e9 }, "... ### ..."],
  [drawEllipse, { center: at(4, 1), radiusX: 4, radiusY: 1 }, ".#######. #.......# .#######."],
  [drawEllipse, { center: at(1, 1), radiusX: 0, radiusY: 1 }, ".#. .#. .#."],
])("case %#: a shape has the right pixels", (draw, options, picture) => {
  const rows = picture.split(" ");
  for (const format of [gray8, gray1]) expect(drawn(draw, options, rows[0].length, rows.length, format)).toEqual(rows);
});

const point = fc.record({ x: fc.integer({ min: 0, max: 19 }), y: fc.integer({ min: 0, max: 19 }) });
const pixelsOf = (rows) => rows.flatMap((row, y) => [...row].flatMap((mark, x) => (mark === "#" ? [at(x, y)] : [])));

test("a thin line has the nearest pixel for each step, whichever end comes first", () => {
  fc.assert(
    fc.property(point, point, (from, to) => {
      const rows = drawn(drawLine, { from, to }, 20, 20);
      expect(drawn(drawLine, { from: to, to: from }, 20, 20)).toEqual(rows);
      const [dx, dy, pixels] = [to.x - from.x, to.y - from.y, pixelsOf(rows)];
      const steps = Math.max(Math.abs(dx), Math.abs(dy));
      expect(pixels).toHaveLength(steps + 1);
      expect(pixels).toEqual(expect.arrayContaining([at(from.x, from.y), at(to.x, to.y)]));
      for (const { x, y } of pixels)
        expect(Math.abs((x - from.x) * dy - (y - from.y) * dx)).toBeLessThanOrEqual(steps / 2);
    }),
  );
});

test("an ellipse's outline is its pixels within the thickness of one outside, also where it is clipped", () => {
  const size = fc.integer({ min: 0, max: 14 });
  fc.assert(
    fc.property(point, size, size, fc.integer({ min: 1, max: 4 }), (center, radiusX, radiusY, thickness) => {
      const inside = (x, y) => Math.hypot((x - center.x) / (radiusX + 0.5), (y - center.y) / (radiusY + 0.5)) < 1;
      const span = Array.from({ length: 2 * thickness + 1 }, (_, index) => index - thickness);
      const nearEdge = (x, y) =>
        span.some((i) => span.some((j) => Math.hypot(i, j) <= thickness && !inside(x + i, y + j)));
      const all = pixelsOf(Array(20).fill("#".repeat(20)));
      expect(pixelsOf(drawn(drawEllipse, { center, radiusX, radiusY, thickness }, 20, 20))).toEqual(
        all.filter(({ x, y }) => inside(x, y) && nearEdge(x, y)),
      );
    }),
  );
});

test.each([
  [rgb8, { red: 255, green: 0, blue: 0, alpha: 51 }, { red: 51, green: 0, blue: 0 }],
  [rgb16, "#ff000033", { red: 13107, green: 0, blue: 0 }],
  [rgba8, "#ff000033", { red: 255, green: 0, blue: 0, alpha: 51 }],
])("case %#: a translucent colour is laid on once", (pixelFormat, color, expected) => {
  const image = createImage(pixelFormat, 3, 3);
  drawRectangle(image, { x: 0, y: 0, width: 3, height: 3, thickness: 2, color });
  expect([...image.pixels()]).toEqual(Array(9).fill(expected));
});

test.each(["orange", "#ff800080"])("%s gives the same result on every storage", (color) => {
  const image = noise(rgba8, 70, 30);
  const views = [toImage(image), ...storagesOf(image).slice(0, -1)];
  for (const view of views) {
    drawLine(view, { from: at(-5, 3), to: at(80, 9), thickness: 5, color });
    drawCircle(view, { center: at(30, 20), radius: 14, thickness: 2, color });
  }
  expect(equalPixels(views[0], image)).toBe(false);
  for (const view of views) expect(equalPixels(view, views[0])).toBe(true);
});

test.each([
  { radius: -1 },
  { radius: Number.NaN },
  { center: at(0, Infinity) },
  { thickness: 0 },
  { color: undefined },
  { color: {} },
])("%o is refused", (bad) => {
  expect(() => drawn(drawCircle, { center: at(0, 0), radius: 1, ...bad }, 2, 2)).toThrow(
    expect.objectContaining({ code: "INVALID_ARGUMENT" }),
  );
});

test("a read-only view is refused, and an empty one is not", () => {
  const options = { center: at(0, 0), radius: 1, color: "red" };
  expect(() => drawCircle(createImage(gray8, 2, 2).readOnly(), options)).toThrow(/read-only/);
  expect(drawn(drawCircle, options, 0, 0)).toEqual([]);
});

test("an image that has been recreated is drawn on anew", () => {
  const image = createImage(gray8, 4, 4);
  const line = { from: { x: 0, y: 1 }, to: { x: 1, y: 1 }, color: "white" };
  drawLine(image, line);
  image.recreate(2, 2);
  drawLine(image, line);
  expect([...image.bytes]).toEqual([0, 0, 255, 255]);
});
