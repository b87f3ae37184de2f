import { backgroundOption, type Paint } from "@gil-ts/codec/algorithm";
import * as core from "@gil-ts/core";
import { flatten } from "@gil-ts/draw";
import { toSrgb } from "@gil-ts/icc";

const isPixelFormat = (value: unknown): value is core.PixelFormat =>
  typeof value === "object" && value !== null && "channelList" in value;

/** Among core's own, and those that a file format lists, such as BMP's bgr555. */
function pixelFormatNamed(name: string, { tags }: core.Registry): core.PixelFormat | undefined {
  const listed = tags.flatMap(({ read, write }) => [read?.pixelFormats, write?.pixelFormats].flat());
  const known: unknown[] = [...Object.values(core), ...listed];
  return known.filter(isPixelFormat).find((each) => each.name.toLowerCase() === name.toLowerCase());
}

/** A view in another pixel format. Where the library would multiply by a dropped alpha, a background shows through. */
export function converted(view: core.View, pixelFormat: core.PixelFormat, background: Paint): core.View {
  if (!view.pixelFormat.hasAlpha || pixelFormat.hasAlpha) return view.colorConverted(pixelFormat);
  // A gray picture has to become colour first, or it would turn the background gray.
  const colored = view.pixelFormat.colorSpace.base === "gray" && pixelFormat.colorSpace.base !== "gray";
  const source = colored ? view.colorConverted(core.sampleFormat(core.rgba, core.float32)) : view;
  return flatten(source, { background }).colorConverted(pixelFormat);
}

export function pixelStep(registry: core.Registry): core.Operation {
  return core.defineOperation({
    name: "pixel",
    summary: "convert to a pixel format",
    options: {
      pixelFormat: core.option.custom(
        {
          expected: "a name such as gray8, rgb8, rgba16, cmyk8 or rgb32f",
          accepts: isPixelFormat,
          parse: (text) => pixelFormatNamed(text, registry) ?? text,
        },
        { summary: "the new pixel format", required: true },
      ),
      background: backgroundOption(),
    },
    rowwise: true,
    async apply(view, { pixelFormat, background = "white" }) {
      // Arithmetic gets the colours of inks badly wrong.
      const leavesInks = view.pixelFormat.colorSpace.base === "cmyk" && pixelFormat.colorSpace.base !== "cmyk";
      return converted(leavesInks && view.metadata.icc ? await toSrgb(view) : view, pixelFormat, background);
    },
  });
}
