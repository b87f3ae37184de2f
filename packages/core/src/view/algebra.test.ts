import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { grid, pixelsOf } from "../../test/helpers.js";
import { chained, chains, placed, placements, stepped } from "../../test/steps.js";
import { build, KINDS, MUTABLE_KINDS, memoryAfter, modelOf, randomPixel, seeded } from "../../test/storage.js";
import { copyPixels, fillPixels, forEachPixel, generatePixels, toImage, virtualView } from "../index.js";

const sides = fc.integer({ min: 4, max: 9 });
const runs = { numRuns: 12 };

describe.each(Object.entries(KINDS))("%s", (name, kind) => {
  test("a chain of views shows what the same steps on an array do", () => {
    const property = fc.property(sides, sides, fc.nat(), chains, (width, height, seed, chain) => {
      const fixture = chained(build(kind, width, height, seed), chain);
      const { view } = fixture;
      const model = modelOf(fixture);
      expect([view.width, view.height]).toEqual([fixture.width, fixture.height]);
      const visited = model.map(() => []);
      forEachPixel(view, (pixel, x, y) => {
        visited[y][x] = pixel;
      });
      expect([pixelsOf(view), visited, pixelsOf(toImage(view))]).toEqual([model, model, model]);
    });
    fc.assert(property, runs);
  });

  test("a locator reaches past a subimage, as far as the source goes", () => {
    const property = fc.property(placements, (placement) => {
      const outer = placed(kind, 5, 4, { ...placement, step: 1, margin: 0 });
      const locator = stepped(outer, "subimage", 1, 1, 2, 2).view.locator(1, 0);
      const model = modelOf(outer);
      const seen = (read) => grid(7, 6, (x, y) => (locator.reaches(x - 3, y - 2) ? read(x - 3, y - 2) : undefined));
      const expected = grid(7, 6, (x, y) => model[y - 1]?.[x - 1]);
      expect(seen((dx, dy) => locator.at(dx, dy))).toEqual(expected);
      expect(seen((dx, dy) => locator.atOffset(locator.offset(dx, dy)))).toEqual(expected);
    });
    fc.assert(property, { numRuns: 4 });
  });

  if (!(name in MUTABLE_KINDS)) return;

  test("a write through a chain of views changes its own bits and no others", () => {
    const ways = fc.constantFrom("set", "generate", "copy", "fill");
    const property = fc.property(sides, sides, fc.nat(), chains, ways, (width, height, seed, chain, way) => {
      const fixture = chained(build(kind, width, height, seed), chain);
      const { view } = fixture;
      const random = seeded(seed + 1);
      const fill = randomPixel(view.pixelFormat, random);
      const next = grid(view.width, view.height, () => (way === "fill" ? fill : randomPixel(view.pixelFormat, random)));
      const at = (x, y) => next[y][x];
      const expected = memoryAfter(fixture, at);

      if (way === "set") grid(view.width, view.height, (x, y) => view.set(x, y, at(x, y)));
      if (way === "generate") generatePixels(view, at);
      if (way === "copy") copyPixels(virtualView(view.pixelFormat, view.width, view.height, at), view);
      if (way === "fill") fillPixels(view, fill);
      expect(fixture.memory.join()).toBe(expected.join());
    });
    fc.assert(property, { numRuns: 20 });
  });
});
