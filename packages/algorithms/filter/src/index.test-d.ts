import { type Gray8, type Image, int8, type Rgb8, rgb8, type View } from "@gil-ts/core";
import { expectTypeOf, test } from "vitest";
import { gaussianBlur, median, xGradient } from "./index.js";

declare const either: Image<Gray8> | Image<Rgb8>;
declare const view: View<Rgb8>;

test("a union passes through, and still narrows", () => {
  const soft = median(gaussianBlur(either, { sigma: 1 }), { size: 3 });
  if (soft.is(rgb8)) expectTypeOf(soft).toEqualTypeOf<Image<Rgb8>>();
  else expectTypeOf(soft).toEqualTypeOf<Image<Gray8>>();
});

test("a gradient has a signed channel", () => {
  expectTypeOf(xGradient(view).pixelFormat.channels.red.name).toEqualTypeOf<"int16">();
  expectTypeOf(xGradient(view, { channel: int8 }).pixelFormat.channels.red.name).toEqualTypeOf<"int8">();
});
