import type { Bgra8, Gray1, Gray16, GrayAlpha8, Image, PixelFormat, Rgb16, View } from "@gil-ts/core";
import { expectTypeOf, test } from "vitest";
import { grayscale } from "./grayscale.js";

declare const either: Image<Bgra8> | Image<Rgb16>;
declare const bilevel: View<Gray1>;
declare const unknown: View;

test("the result's type is gray of the same depth", () => {
  expectTypeOf(grayscale(either)).toEqualTypeOf<Image<GrayAlpha8> | Image<Gray16>>();
  expectTypeOf(grayscale(bilevel)).toEqualTypeOf<Image<Gray1>>();
  expectTypeOf(grayscale(unknown)).toEqualTypeOf<Image<PixelFormat>>();
});
