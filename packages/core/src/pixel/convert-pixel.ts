import { conversionStep } from "../color/conversion.js";
import { PlainEvaluator, pixelOf, valuesOf } from "../loop/evaluator.js";
import { fitValues, type Pixel } from "./pixel.js";
import { checkPixelFormat, type PixelFormat } from "./pixel-format.js";

/** Replaces the built-in colour conversion. Both pixels are in their own format's ranges. */
export type Converter<From extends PixelFormat, To extends PixelFormat> = (pixel: Pixel<From>) => Pixel<To>;

export function convertPixel<From extends PixelFormat, To extends PixelFormat>(
  pixel: Pixel<NoInfer<From>>,
  from: From,
  to: To,
  converter?: NoInfer<Converter<From, To>>,
): Pixel<To>;
export function convertPixel(
  pixel: Pixel,
  from: PixelFormat,
  to: PixelFormat,
  converter?: Converter<PixelFormat, PixelFormat>,
): Pixel {
  checkPixelFormat(from);
  checkPixelFormat(to);
  const step = conversionStep(from, to, converter);
  const values = step.run(new PlainEvaluator(step), [valuesOf(pixel, from.colorSpace.colors)]);
  return pixelOf(fitValues(values, to), to.colorSpace.colors);
}
