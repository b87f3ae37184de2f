import type { Bgr8, Bgra8, Gray16, GrayAlpha16, Image, PixelFormat, Rgb8, View } from "@gil-ts/core";
import { expectTypeOf, test } from "vitest";
import { flatten } from "./flatten.js";

declare const either: Image<Bgra8> | Image<GrayAlpha16>;
declare const opaque: View<Bgr8>;
declare const unknown: View;

test("the result's type has no alpha", () => {
  expectTypeOf(flatten(either)).toEqualTypeOf<Image<Rgb8> | Image<Gray16>>();
  expectTypeOf(flatten(opaque)).toEqualTypeOf<Image<Bgr8>>();
  expectTypeOf(flatten(unknown)).toEqualTypeOf<Image<PixelFormat>>();
});
