import { createImage, equalPixels, gray8, runPlan } from "@gil-ts/core";
import { expect, test, vi } from "vitest";
import { grayImage, noise, rowsOf } from "../../../../test/pictures.js";
import { bandsOf, chainStages, marginStage } from "./stages.js";

const image = grayImage([
  [1, 2],
  [3, 4],
]);
const headerOf = (width, height) => ({ pixelFormat: gray8, width, height });

/** Each view is read before the next is asked for, since a stage reuses its memory. */
const pushed = (stage, views) => views.flatMap((view) => Array.from(stage.push(view), rowsOf).flat());

test.each([1, 2])("marginStage frames rows that come %d at a time, and ignores pauses", (count) => {
  const stage = marginStage(headerOf(5, 5), { x: 1, y: 2, width: 2, height: 2 }, { gray: 9 });
  const pause = image.subimage(0, 0, 2, 0);
  const views = [...bandsOf(image, count)].flatMap(([rows]) => [pause, rows, pause]);
  expect(pushed(stage, views)).toEqual([
    [9, 9, 9, 9, 9],
    [9, 9, 9, 9, 9],
    [9, 1, 2, 9, 9],
    [9, 3, 4, 9, 9],
    [9, 9, 9, 9, 9],
  ]);
});

test("marginStage makes a large result a band at a time", () => {
  const [header, source, fill] = [headerOf(2 ** 16, 29), noise(gray8, 3, 11), { gray: 9 }];
  const stage = () => marginStage(header, { x: 7, y: 9, width: 3, height: 11 }, fill);
  expect(Math.max(...Array.from(stage().push(source), ({ height }) => height))).toBe(4);

  const result = runPlan({ needs: "window", header, stage }, source);
  expect(equalPixels(result.subimage(7, 9, 3, 11), source)).toBe(true);
  for (const margin of [result.subimage(0, 0, 20, 9), result.subimage(0, 20, 20, 9), result.subimage(10, 9, 20, 11)])
    expect(equalPixels(margin, createImage(gray8, margin.width, margin.height, { fill }))).toBe(true);
});

test("chainStages runs its stages in order, and closes them all", () => {
  const close = vi.fn();
  const flip = { push: (rows) => [rows.flippedLeftRight()], close };
  const first = { push: (rows) => [rows.subimage(0, 0, 1, rows.height)], close };
  const chain = chainStages([flip, first]);
  expect(pushed(chain, [image])).toEqual([[2], [4]]);
  chain.close();
  expect(close).toHaveBeenCalledTimes(2);
});
