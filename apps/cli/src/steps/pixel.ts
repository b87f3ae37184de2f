import * as core from "@gil-ts/core";
import { background } from "./color.js";

const isPixelFormat = (value: unknown): value is core.PixelFormat =>
  typeof value === "object" && value !== null && "channelList" in value;

function pixelFormatNamed(name: string): core.PixelFormat | undefined {
  const exported: unknown[] = Object.values(core);
  return exported.filter(isPixelFormat).find((each) => each.name.toLowerCase() === name.toLowerCase());
}

/** A view in another pixel format. Where the library would multiply by a dropped alpha, a background shows through. */
export function converted(view: core.View, pixelFormat: core.PixelFormat, behind: core.Pixel<core.Rgba8>): core.View {
  const from = view.pixelFormat;
  if (!from.hasAlpha || pixelFormat.hasAlpha) return view.colorConverted(pixelFormat);
  const space = pixelFormat.colorSpace;
  const colors = view.colorConverted(core.sampleFormat(core.withAlpha(space, "opaque and alpha"), core.float64));
  const result = core.createImage(pixelFormat, view.width, view.height, { metadata: colors.metadata });
  const backdrop = core.convertPixel({ ...behind, alpha: 255 }, core.rgba8, colors.pixelFormat);
  for (const color of space.colors) {
    const { min, max } = pixelFormat.channels[color];
    const under = backdrop[color];
    core.combineChannels(
      colors.channel(color),
      colors.channel("alpha"),
      result.channel(color),
      (value, alpha) => min + (max - min) * (under + (value - under) * alpha),
    );
  }
  return result;
}

export const pixel = core.defineOperation({
  name: "pixel",
  summary: "convert to a pixel format",
  options: {
    pixelFormat: core.option.custom(
      {
        expected: "a name such as gray8, rgb8, rgba16, cmyk8 or rgb32f",
        accepts: isPixelFormat,
        parse: (text) => pixelFormatNamed(text) ?? text,
      },
      { summary: "the new pixel format", required: true },
    ),
    background,
  },
  apply: (view, options) => converted(view, options.pixelFormat, options.background),
});
