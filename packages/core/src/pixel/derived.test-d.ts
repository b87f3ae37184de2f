import { expectTypeOf, test } from "vitest";
import * as gil from "../index.js";

test("a pixel has a number for each colour", () => {
  expectTypeOf<gil.Pixel<gil.GrayAlpha16>>().toEqualTypeOf<{ gray: number; alpha: number }>();
  expectTypeOf<gil.Pixel<gil.Bgr565>>().toEqualTypeOf<{ red: number; green: number; blue: number }>();
  expectTypeOf<gil.Color<gil.Cmyk8>>().toEqualTypeOf<"cyan" | "magenta" | "yellow" | "black">();
  expectTypeOf<gil.PixelOf<gil.Image<gil.Gray1>>>().toEqualTypeOf<{ gray: number }>();
  expectTypeOf<gil.FormatOf<gil.Image<gil.Rgb8>>>().toEqualTypeOf<gil.Rgb8>();
});

test("derived formats are the named ones", () => {
  expectTypeOf<gil.WithChannel<gil.Bgr8, typeof gil.uint16>>().toEqualTypeOf<gil.Bgr16>();
  expectTypeOf<gil.WithLayout<gil.Rgb8, typeof gil.bgr>>().toEqualTypeOf<gil.Bgr8>();
  expectTypeOf<gil.ChannelFormat<gil.Rgb16>>().toEqualTypeOf<gil.Gray16>();
  expectTypeOf(gil.withChannel(gil.rgb565, gil.float32)).toEqualTypeOf<gil.Rgb32f>();
  expectTypeOf(gil.withLayout(gil.bgra8, gil.rgba)).toEqualTypeOf<gil.Rgba8>();
  expectTypeOf(gil.channelFormat(gil.rgba8, "alpha")).toEqualTypeOf<gil.Gray8>();
  expectTypeOf(gil.channelFormat(gil.rgb565, "green").channels.gray.name).toEqualTypeOf<"packed6">();
  expectTypeOf<gil.Rgb8>().not.toEqualTypeOf<gil.Bgr8>();
  // @ts-expect-error: not a colour of rgb
  gil.createLayout(gil.rgb, ["red", "green", "black"]);
});

test("user-defined spaces and channels are typed like the built-in ones", () => {
  const hsv = gil.defineColorSpace({
    name: "hsv",
    colors: ["hue", "saturation", "value"],
    toRgb: ({ value }) => ({ red: value, green: value, blue: value }),
  });
  const degrees = gil.scopedChannel(gil.float32, 0, 360);
  const mixed = gil.createImage(gil.sampleFormat(hsv, [degrees, gil.float32, gil.float32]), 1, 1);
  expectTypeOf(mixed.at(0, 0)).toEqualTypeOf<{ hue: number; saturation: number; value: number }>();
  expectTypeOf(mixed.channel("value")).toEqualTypeOf<gil.MutableView<gil.Gray32f>>();
  // @ts-expect-error: hue has another range
  gil.copyPixels(mixed, gil.createImage(gil.sampleFormat(hsv, gil.float32), 1, 1));

  const inks = gil.sampleFormat(gil.deviceN(2), gil.uint8);
  expectTypeOf(gil.createPixel(inks, 0)).toEqualTypeOf<{ color0: number; color1: number }>();
});
