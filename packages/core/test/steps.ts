// View transformations on plain arrays, and arbitraries that choose them.
import fc from "fast-check";
import { grid } from "./helpers.js";
import { build } from "./storage.js";

/** For a size and arguments: the new size, and the old position of each new one. */
const DEFINITIONS = {
  flippedUpDown: (w, h) => [w, h, (x, y) => [x, h - 1 - y]],
  flippedLeftRight: (w, h) => [w, h, (x, y) => [w - 1 - x, y]],
  transposed: (w, h) => [h, w, (x, y) => [y, x]],
  rotated90cw: (w, h) => [h, w, (x, y) => [y, h - 1 - x]],
  rotated90ccw: (w, h) => [h, w, (x, y) => [w - 1 - y, x]],
  rotated180: (w, h) => [w, h, (x, y) => [w - 1 - x, h - 1 - y]],
  subsampled: (w, h, dx, dy) => [Math.ceil(w / dx), Math.ceil(h / dy), (x, y) => [x * dx, y * dy]],
  subimage: (_w, _h, left, top, w, h) => [w, h, (x, y) => [left + x, top + y]],
};

/** Applies a transformation to a fixture's view and to its model. */
export function stepped(fixture, name, ...args) {
  const [width, height, from] = DEFINITIONS[name](fixture.width, fixture.height, ...args);
  const cells = grid(width, height, (x, y) => {
    const [oldX, oldY] = from(x, y);
    return fixture.cells[oldY][oldX];
  });
  return { ...fixture, view: fixture.view[name](...args), width, height, cells };
}

export const chains = fc.array(
  fc.tuple(fc.constantFrom(...Object.keys(DEFINITIONS)), fc.array(fc.nat(2), { minLength: 4, maxLength: 4 })),
  { maxLength: 6 },
);

export function chained(fixture, chain) {
  return chain.reduce((last, [name, [a, b, c, d]]) => {
    if (name === "subsampled") return stepped(last, name, a + 1, b + 1);
    if (name !== "subimage") return stepped(last, name);
    const [x, y] = [Math.min(a, last.width), Math.min(b, last.height)];
    return stepped(last, name, x, y, Math.max(0, last.width - x - c), Math.max(0, last.height - y - d));
  }, fixture);
}

export const TURNS = ["flippedUpDown", "flippedLeftRight", "transposed", "rotated90cw", "rotated90ccw", "rotated180"];

/** How a view of a given size lies in its source. Whole sources are common, since only their rows can join. */
export const placements = fc.record({
  seed: fc.nat(),
  turn: fc.option(fc.constantFrom(...TURNS), { freq: 2 }),
  step: fc.constantFrom(1, 1, 1, 2),
  margin: fc.constantFrom(0, 0, 1, 3),
});

export function placed(kind, width, height, { seed, turn = null, step = 1, margin = 0 }) {
  const [w, h] = turn && /transposed|90/.test(turn) ? [height, width] : [width, height];
  const source = build(kind, w * step + 2 * margin, h * step + 2 * margin, seed);
  const upright = stepped(stepped(source, "subimage", margin, margin, w * step, h * step), "subsampled", step, step);
  return turn ? stepped(upright, turn) : upright;
}
