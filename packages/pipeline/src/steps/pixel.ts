import { backgroundOption } from "@gil-ts/codec/algorithm";
import { defineOperation, option, type PixelFormat } from "@gil-ts/core";
import { conversionPlan } from "../plan/conversion.js";
import { isPixelFormat, type PixelFormatNames } from "./pixel-format-names.js";

/** The step that converts to a pixel format, given as itself or by a name that `named` knows. */
export function pixelOperation(named: PixelFormatNames) {
  const resolve = (value: unknown) => (typeof value === "string" ? named(value) : value);
  return defineOperation({
    name: "pixel",
    summary: "convert to a pixel format",
    options: {
      pixelFormat: option.custom(
        {
          expected: "a pixel format or its name, such as gray8, rgb8, rgba16, cmyk8 or rgb32f",
          accepts: (value): value is PixelFormat | string => isPixelFormat(resolve(value)),
        },
        { summary: "the new pixel format", required: true },
      ),
      background: backgroundOption(),
    },
    rowwise: true,
    // The option has accepted only what resolves.
    plan: (header, { pixelFormat, background }) =>
      conversionPlan(header, resolve(pixelFormat) as PixelFormat, background),
  });
}
