import type { Histogram } from "@gil-ts/analysis";
import { defineOperation, type Image, option, type Rgb32f, rgb32f, type View } from "@gil-ts/core";
import { jpeg } from "@gil-ts/jpeg";
import { resizeOperation } from "@gil-ts/resample";
import { expectTypeOf, test } from "vitest";
import { createGil, gil, type Pipeline, plugins } from "./index.js";

declare const view: View;

const posterize = defineOperation({
  name: "posterize-colors",
  summary: "",
  options: {
    step: option.integer({ summary: "", required: true }),
    soft: option.boolean({ summary: "", default: false }),
  },
  apply: (view) => view,
});

test("a third party's Operation is a typed method", () => {
  const small = createGil([jpeg, resizeOperation, posterize]);
  small(view).posterizeColors({ step: 64 }).resize({ width: 9 }).flip().posterizeColors({ step: 8, soft: true });
  // @ts-expect-error: step is required
  small(view).posterizeColors({ soft: true });
  // @ts-expect-error: step is a number
  small(view).posterizeColors({ step: "64" });
  // @ts-expect-error: it has no such option
  small(view).posterizeColors({ step: 64, steps: 2 });
  // @ts-expect-error: blur is not among the plugins
  small(view).blur({ sigma: 1 });
  createGil([posterize, ...plugins])(view)
    .blur({ sigma: 1 })
    .posterizeColors({ step: 2 });
});

test("the built-in steps have their options' types", () => {
  const pipeline: Pipeline = gil("in.jpg", { page: 2, halfSize: true }).srgb().boxBlur({ radius: 1 }).sharpen();
  pipeline.resize({ width: 200, height: 200, fit: "cover", position: "top", enlarge: false });
  for (const overlay of [view, new Uint8Array(), new Blob(), gil("logo.png").resize({ width: 9 })])
    pipeline.composite({ overlay, position: "bottom-right", opacity: 0.5 });
  // @ts-expect-error: a step can name no file
  pipeline.composite({ overlay: "logo.png" });
  // @ts-expect-error: there is no such fit
  pipeline.resize({ width: 9, fit: "stretch" });
  // @ts-expect-error: blur needs a sigma
  pipeline.blur();
  // @ts-expect-error: flip has no options
  pipeline.flip({ x: 1 });
  // @ts-expect-error: there is no such option
  gil("in.jpg", { pgae: 2 });
});

test("results and settings are typed", async () => {
  expectTypeOf(await gil(view).toImage(rgb32f)).toExtend<Image<Rgb32f>>();
  expectTypeOf(await gil(view).histogram({ bins: 16 })).toEqualTypeOf<Record<string, Histogram>>();
  const bytes = await gil(new Request("")).encode("jpeg", { quality: 80, background: "black" });
  expectTypeOf(bytes.info.size).toBeNumber();
  new Response(bytes);
  new Response(gil(view).toStream("tiff", { compression: "lzw" }));
  // @ts-expect-error: quality is a number
  gil(view).write("out.webp", { quality: "high" });
  // @ts-expect-error: no format has this setting
  gil(view).encode("jpeg", { qality: 80 });
});
