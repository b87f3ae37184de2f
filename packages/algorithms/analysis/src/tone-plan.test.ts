import { gray8, gray32f } from "@gil-ts/core";
import { describe, expect, test } from "vitest";
import { grayImage, noise, rowsOf } from "../../../../test/pictures.js";
import { claheOperation, equalize, equalizeOperation, normalizeOperation, thresholdOperation } from "./index.js";

describe.each([gray8, gray32f])("on $name", (pixelFormat) => {
  const image = noise(pixelFormat, 512, 512);

  test.each([
    { operation: equalizeOperation },
    { operation: normalizeOperation },
    { operation: claheOperation },
    { operation: thresholdOperation, options: { value: "otsu" } },
  ])("$operation.name yields while it measures, and then maps band by band", ({ operation, options }) => {
    const heights = Array.from(operation.plan(image, options).stage().push(image), ({ height }) => height);
    expect(heights.findIndex((height) => height > 0)).toBeGreaterThanOrEqual(4);
    expect(Math.max(...heights)).toBeLessThanOrEqual(128);
  });
});

test("a row that is longer than a band is mapped in parts", () => {
  const ramp = (scale) => Array.from({ length: 70_000 }, (_, x) => scale * (x % 4));
  expect(rowsOf(equalize(grayImage([ramp(1), ramp(1)])))).toEqual([ramp(85), ramp(85)]);
});
