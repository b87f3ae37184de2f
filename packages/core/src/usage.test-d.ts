import { expectTypeOf, test } from "vitest";
import {
  type Band,
  type Bgr8,
  bgr8,
  bgr565,
  bitmapView,
  combineChannels,
  combinePixels,
  convertChannel,
  convertPixel,
  copyAndConvertPixels,
  copyPixels,
  createBand,
  createImage,
  equalPixels,
  fillPixels,
  forEachLocator,
  forEachPixel,
  type Gray8,
  generatePixels,
  gray8,
  gray8s,
  type Image,
  indexedView,
  interleavedView,
  type MutableView,
  planarView,
  type Rgb8,
  type Rgba8,
  rgb8,
  rgb16,
  rgb565,
  rgba8,
  sourceView,
  transformChannels,
  transformLocators,
  transformPixels,
  uint8,
  uint16,
  type View,
  virtualView,
} from "./index.js";

const bytes = new Uint8Array();
const image = createImage(rgb8, 640, 480, { planar: false, alignment: 4 });
const frame = interleavedView(bgr8, 640, 480, bytes, { rowBytes: 2048 });
const planes = planarView(rgb8, 640, 480, [bytes, bytes, bytes]);
const ramp = virtualView(gray8, 256, 1, (x, _y) => ({ gray: x }));
const grays = createImage(gray8, 640, 480);
const black = { red: 0, green: 0, blue: 0 };

test("views and pixels carry their format", () => {
  expectTypeOf(image).toEqualTypeOf<Image<Rgb8>>();
  expectTypeOf(frame).toEqualTypeOf<MutableView<Bgr8>>();
  expectTypeOf(planes).toEqualTypeOf<MutableView<Rgb8>>();
  expectTypeOf(ramp).toEqualTypeOf<View<Gray8>>();
  expectTypeOf(createBand(rgb8, 1, 1)).toEqualTypeOf<Band<Rgb8>>();
  expectTypeOf(bitmapView(new ImageData(1, 1))).toEqualTypeOf<MutableView<Rgba8>>();
  expectTypeOf(image.at(0, 0)).toEqualTypeOf<{ red: number; green: number; blue: number }>();
  image.set(0, 0, { red: 255, green: 0, blue: 0 });

  const small = frame.subimage(200, 100, 150, 150).colorConverted(gray8).rotated180().subsampled(2, 1);
  expectTypeOf(small).toEqualTypeOf<View<Gray8>>();
  expectTypeOf(frame.flippedUpDown().flippedLeftRight().transposed()).toEqualTypeOf<MutableView<Bgr8>>();
  expectTypeOf(frame.rotated90cw().rotated90ccw().channel("green")).toEqualTypeOf<MutableView<Gray8>>();
  expectTypeOf(frame.readOnly().nthChannel(1)).toEqualTypeOf<View<Gray8>>();
});

test("the algorithms infer their callbacks", () => {
  transformPixels(frame, grays, ({ red, green, blue }) => ({ gray: 0.3 * red + 0.59 * green + 0.11 * blue }));
  combinePixels(frame, ramp, image, (color, { gray }) => ({ ...color, red: gray }));
  const [src, dst, inner, h] = [grays, createImage(gray8s, 640, 480), grays.width - 2, 480];
  combineChannels(
    src.subimage(0, 0, inner, h),
    src.subimage(2, 0, inner, h),
    dst.subimage(1, 0, inner, h),
    (left, right) => (left - right) / 2,
  );
  transformLocators(frame, grays, (here) => ({ gray: here.at(1, 0).red }));
  forEachLocator(grays, (here) => here.set(0, 0, { gray: here.x }));
  forEachPixel(ramp, (pixel) => expectTypeOf(pixel).toEqualTypeOf<{ gray: number }>());
  copyAndConvertPixels(image, grays, ({ green }) => ({ gray: green }));
  expectTypeOf(convertChannel(255, uint8, uint16)).toBeNumber();
  expectTypeOf(convertPixel({ red: 255, green: 0, blue: 0 }, rgb8, gray8)).toEqualTypeOf<{ gray: number }>();
});

test("copies need compatible formats", () => {
  copyPixels(image, frame);
  copyPixels(image.channel("red"), grays);
  copyPixels(createImage(rgb565, 1, 1), createImage(bgr565, 1, 1));
  expectTypeOf(equalPixels(planes, frame)).toBeBoolean();
  // @ts-expect-error: another colour space
  copyPixels(image, grays);
  // @ts-expect-error: another channel
  copyPixels(image, createImage(rgb16, 1, 1));
  // @ts-expect-error: one colour more
  copyPixels(image, createImage(rgba8, 1, 1));
  // @ts-expect-error: one colour fewer
  copyPixels(createImage(rgba8, 1, 1), image);
  // @ts-expect-error: signed
  copyPixels(grays, createImage(gray8s, 1, 1));
  // @ts-expect-error: packed channels
  copyPixels(image, createImage(rgb565, 1, 1));
  // @ts-expect-error: another colour space
  equalPixels(image, grays);
  // @ts-expect-error: another colour space
  transformChannels(image, grays, (value) => value);
  // @ts-expect-error: another colour space
  combineChannels(image, grays, image, (value) => value);
});

test("read-only views cannot be written", () => {
  // @ts-expect-error: virtual
  ramp.set(0, 0, { gray: 0 });
  // @ts-expect-error: virtual
  copyPixels(grays, ramp);
  // @ts-expect-error: converted
  fillPixels(image.colorConverted(gray8), { gray: 0 });
  // @ts-expect-error: it stays read-only through steps
  generatePixels(image.readOnly().transposed().channel("red"), () => ({ gray: 0 }));
  // @ts-expect-error: through a locator
  ramp.locator().set(0, 0, { gray: 0 });
  // @ts-expect-error: through a locator
  forEachLocator(ramp, (here) => here.set(0, 0, { gray: 0 }));
  // @ts-expect-error: a mapping with no way back
  image.mapped(gray8, ({ red }) => ({ gray: red })).set(0, 0, { gray: 0 });
  // @ts-expect-error: a source with no set
  sourceView({ pixelFormat: gray8, width: 1, height: 1, at: () => ({ gray: 0 }) }).set(0, 0, { gray: 0 });

  const indexed = indexedView(grays, { pixelFormat: rgb8, entries: [black] });
  indexed.indices.set(0, 0, { gray: 0 });
  // @ts-expect-error: only its indices can change
  indexed.set(0, 0, black);
});

test("a way back makes a mapping or a source mutable", () => {
  const reds = image.mapped(
    gray8,
    ({ red }) => ({ gray: red }),
    ({ gray }, present) => ({ ...present, red: gray }),
  );
  expectTypeOf(reds).toEqualTypeOf<MutableView<Gray8>>();
  const own = sourceView({
    pixelFormat: gray8,
    width: 1,
    height: 1,
    at: (x) => ({ gray: bytes[x] }),
    set: (x, _y, { gray }) => bytes.set([gray], x),
  });
  expectTypeOf(own).toEqualTypeOf<MutableView<Gray8>>();
});

test("pixels have their format's colours and no others", () => {
  // @ts-expect-error: no alpha
  image.at(0, 0).alpha;
  // @ts-expect-error: no alpha
  image.channel("alpha");
  // @ts-expect-error: no alpha
  image.set(0, 0, { ...black, alpha: 0 });
  // @ts-expect-error: no blue
  image.set(0, 0, { red: 0, green: 0 });
  // @ts-expect-error: not gray
  transformPixels(image, grays, (pixel) => pixel);
  // @ts-expect-error: not gray
  virtualView(gray8, 1, 1, () => black);
  // @ts-expect-error: not gray
  createImage(gray8, 1, 1, { fill: black });
  // @ts-expect-error: not gray
  convertPixel(black, gray8, rgb8);
  // @ts-expect-error: not gray
  indexedView(grays, { pixelFormat: gray8, entries: [black] });
});
