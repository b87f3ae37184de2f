import { expectTypeOf, test } from "vitest";
import type { Gray8, Image, ImageOf, MutableView, Pixel, PixelFormat, Rgb8, View } from "../index.js";
import * as gil from "../index.js";

declare const unknown: Image;
declare const either: Image<Gray8> | Image<Rgb8>;
declare const color: Image<Rgb8>;

test("concrete views are views of any format", () => {
  expectTypeOf(color).toExtend<View>();
  expectTypeOf(color).toExtend<MutableView>();
  expectTypeOf(color).toExtend<Image>();
  expectTypeOf(color).toExtend<View<Rgb8>>();
  expectTypeOf(color).toExtend<View<Rgb8 | Gray8>>();
  expectTypeOf(either).toExtend<MutableView>();
  expectTypeOf(gil.createBand(gil.gray1, 1, 1)).toExtend<MutableView>();
  expectTypeOf(color.locator()).toExtend<gil.Locator>();
  expectTypeOf(color.readOnly()).not.toExtend<MutableView>();
  expectTypeOf(color).not.toExtend<View<Gray8>>();
  expectTypeOf(color).not.toExtend<View<gil.Bgr8>>();
  expectTypeOf(unknown).not.toExtend<View<Rgb8>>();
});

test("is narrows a run-time-typed image, and keeps its kind", () => {
  if (unknown.is(gil.rgb8)) expectTypeOf(unknown).toEqualTypeOf<Image<Rgb8>>();
  else expectTypeOf(unknown).toEqualTypeOf<Image>();
  const [mutable, view] = [unknown.transposed(), unknown.readOnly()];
  if (mutable.is(gil.gray8)) expectTypeOf(mutable).toEqualTypeOf<MutableView<Gray8>>();
  if (view.is(gil.gray8)) expectTypeOf(view).toEqualTypeOf<View<Gray8>>();
});

test("is narrows each branch of a union", () => {
  if (either.is(gil.rgb8)) expectTypeOf(either).toEqualTypeOf<Image<Rgb8>>();
  else expectTypeOf(either).toEqualTypeOf<Image<Gray8>>();
  if (either.is(gil.gray8)) expectTypeOf(either).toEqualTypeOf<Image<Gray8>>();
  else expectTypeOf(either).toEqualTypeOf<Image<Rgb8>>();
});

test("is tells apart formats with the same colours", () => {
  const similar = [color, gil.createImage(gil.bgr8, 1, 1), gil.createImage(gil.rgb16, 1, 1)][0];
  if (similar.is(gil.bgr8)) expectTypeOf(similar).toEqualTypeOf<Image<gil.Bgr8>>();
  else if (similar.is(gil.rgb16)) expectTypeOf(similar).toEqualTypeOf<Image<gil.Rgb16>>();
  else expectTypeOf(similar).toEqualTypeOf<Image<Rgb8>>();
});

test("is narrows an image made from the format of a union", () => {
  const made = gil.createImage(either.pixelFormat, 1, 1);
  if (made.is(gil.rgb8)) expectTypeOf(made).toEqualTypeOf<Image<Rgb8>>();
  expectTypeOf(made.nthChannel(0)).toEqualTypeOf<MutableView<Gray8>>();
});

test("a run-time-typed image passes to every algorithm", () => {
  gil.copyPixels(unknown, color);
  gil.copyPixels(color, unknown);
  gil.equalPixels(unknown, either);
  gil.transformChannels(unknown, color, (value) => value);
  gil.transformPixels(unknown, unknown, (pixel) => pixel);
  gil.fillPixels(unknown, { gray: 0 });
  expectTypeOf(unknown.channel("red").at(0, 0)).toEqualTypeOf<{ gray: number }>();
  expectTypeOf(gil.toImage(unknown)).toEqualTypeOf<Image>();
});

test("methods can be called on a union", () => {
  expectTypeOf(either.at(0, 0)).toEqualTypeOf<Pixel<Gray8> | Pixel<Rgb8>>();
  expectTypeOf(either.rotated90cw().subimage(0, 0, 1, 1)).toEqualTypeOf<MutableView<Gray8> | MutableView<Rgb8>>();
  expectTypeOf(either.clone()).toEqualTypeOf<typeof either>();
  expectTypeOf(either.colorConverted(gil.rgb8)).toEqualTypeOf<View<Rgb8>>();
  expectTypeOf(either.colorConverted(gil.gray8, (pixel) => ({ gray: gil.maxColor(pixel) }))).toEqualTypeOf<
    View<Gray8>
  >();
  expectTypeOf(either.nthChannel(0)).toExtend<MutableView<Gray8>>();
  expectTypeOf(either.mapped(gil.gray8, (pixel) => ({ gray: gil.maxColor(pixel) }))).toEqualTypeOf<View<Gray8>>();
  expectTypeOf(either.locator().move(1, 1).at()).toEqualTypeOf<Pixel<Gray8> | Pixel<Rgb8>>();
  either.recreate(1, 1);
  for (const row of either.rows()) expectTypeOf(row).toEqualTypeOf<MutableView<Gray8> | MutableView<Rgb8>>();
  // @ts-expect-error: it may be gray
  either.at(0, 0).red;
  // @ts-expect-error: it may be gray
  either.channel("red");

  const colorful = [color, gil.createImage(gil.rgba8, 1, 1)][0];
  expectTypeOf(colorful.channel("red")).toExtend<MutableView<Gray8>>();
});

test("a union passes to the algorithms", () => {
  expectTypeOf(gil.toImage(either)).toEqualTypeOf<typeof either>();
  gil.copyPixels(either, either.clone());
  gil.copyPixels(either, gil.createImage(either.pixelFormat, 1, 1));
  gil.copyAndConvertPixels(either, color);
  gil.equalPixels(either, either);
  gil.transformChannels(either, either, (value) => value);
  gil.transformPixels(either, either, (pixel) => gil.mapColors(pixel, (value) => value));
  gil.fillPixels(either, gil.createPixel(either.pixelFormat, 0));
  gil.forEachPixel(either, (pixel) => expectTypeOf(pixel).toEqualTypeOf<Pixel<Gray8> | Pixel<Rgb8>>());
  gil.forEachLocator(either, (here) => here.at());
  expectTypeOf(gil.asBand(either)).toExtend<gil.Band | undefined>();
  // @ts-expect-error: neither is compatible
  gil.copyPixels(either, gil.createImage(gil.cmyk8, 1, 1));
});

test("a function generic over a view needs no cast", () => {
  function halved<V extends View>(view: V): ImageOf<V> {
    const result = gil.toImage(view);
    gil.copyPixels(view, result);
    gil.transformChannels(view, result, (value) => value / 2);
    gil.combineChannels(view, view.flippedUpDown(), result, (a, b) => a + b);
    gil.transformPixels(view, result, (pixel) => pixel);
    gil.fillPixels(result, view.at(0, 0));
    return result;
  }
  expectTypeOf(halved(either)).toEqualTypeOf<typeof either>();
  expectTypeOf(halved(color.readOnly())).toEqualTypeOf<Image<Rgb8>>();

  function blank<V extends View>(view: V): Image<gil.FormatOf<V>> {
    const result = gil.createImage(view.pixelFormat, view.width, view.height);
    gil.copyPixels(view, result);
    gil.copyAndConvertPixels(view, result);
    gil.transformPixels(view, result, (pixel) => gil.mapColors(pixel, (value) => value / 2));
    gil.transformLocators(view, result, (here) => here.at());
    gil.equalPixels(view, result);
    return result;
  }
  expectTypeOf(blank(color)).toEqualTypeOf<Image<Rgb8>>();

  function inPlace<W extends MutableView>(view: W): void {
    gil.copyPixels(view.flippedUpDown(), view);
    gil.transformChannels(view, view, (value) => value);
    gil.transformPixels(view, view, (pixel) => gil.mapColors(pixel, (value) => value / 2));
    gil.forEachLocator(view, (here) => here.set(0, 0, here.at()));
    gil.forEachPixel(view, (pixel, x, y) => view.set(x, y, pixel));
  }
  inPlace(either);
});

test("a function generic over a format needs no cast", () => {
  function framed<F extends PixelFormat>(view: View<F>, border: Pixel<F>): Image<F> {
    const { pixelFormat, width, height } = view;
    const result = gil.createImage(pixelFormat, width + 2, height + 2, { fill: border });
    const inner = result.subimage(1, 1, width, height);
    gil.copyPixels(view, inner);
    gil.fillPixels(inner, gil.createPixel(pixelFormat, 0));
    gil.generatePixels(inner, (x, y) => view.at(x, y));
    gil.transformPixels(view, inner, (pixel) => gil.mapColors(pixel, (value) => value / 2));
    gil.combinePixels(view, view, inner, (a, b) => (gil.equalColors(a, b) ? a : border));
    gil.combineChannels(view, view, inner, (a, b) => a + b);
    gil.transformLocators(view, inner, (here) => here.at());
    gil.copyPixels(view.nthChannel(0), inner.channel(gil.colorAt(pixelFormat, 0)));

    const precise = gil.createImage(gil.withChannel(pixelFormat, gil.float32), width, height);
    gil.transformChannels(view, precise, (value) => value);
    gil.copyPixels(precise.colorConverted(pixelFormat), inner);
    return result;
  }
  expectTypeOf(framed(color, { red: 0, green: 0, blue: 0 })).toEqualTypeOf<Image<Rgb8>>();
  expectTypeOf(framed(unknown, {})).toEqualTypeOf<Image>();

  const copied = <F extends PixelFormat>(view: View<F>): Image<F> => gil.toImage(view);
  expectTypeOf(copied(color)).toEqualTypeOf<Image<Rgb8>>();
});
