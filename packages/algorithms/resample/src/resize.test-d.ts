import { type Gray8, type Image, type Rgb8, rgb8, type View } from "@gil-ts/core";
import { expectTypeOf, test } from "vitest";
import { resize, thumbnail } from "./index.js";

declare const either: Image<Gray8> | Image<Rgb8>;
declare const view: View<Rgb8>;

test("the result has the view's pixel format", () => {
  expectTypeOf(resize(view, { width: 1 })).toEqualTypeOf<Image<Rgb8>>();
  expectTypeOf(thumbnail(view, 2)).toEqualTypeOf<Image<Rgb8>>();
  // @ts-expect-error: there is no such filter
  resize(view, { width: 1, filter: "cubic" });
});

test("a union passes through, and still narrows", () => {
  const small = resize(either, { width: 1 });
  if (small.is(rgb8)) expectTypeOf(small).toEqualTypeOf<Image<Rgb8>>();
  else expectTypeOf(small).toEqualTypeOf<Image<Gray8>>();
});
