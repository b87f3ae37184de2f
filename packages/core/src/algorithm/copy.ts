import { conversionStep, copyStep } from "../color/conversion.js";
import { type CompatibleFormat, checkCompatible } from "../pixel/compatibility.js";
import type { Converter } from "../pixel/convert-pixel.js";
import { untyped, untypedMutable } from "../view/any-view.js";
import type { FormatOf, MutableView, View } from "../view/view.js";
import { applyStep } from "./apply.js";

/** Copies between compatible views of one size, pairing channels by colour. */
export function copyPixels<V extends View>(
  source: V,
  target: MutableView & { readonly pixelFormat: CompatibleFormat<FormatOf<NoInfer<V>>> },
): void {
  const [input, output] = [untyped(source), untypedMutable(target)];
  checkCompatible(input.pixelFormat, output.pixelFormat, "Use copyAndConvertPixels to convert while copying.");
  applyStep(copyStep, [input], output);
}

/** Copies between views of one size and any pixel formats. */
export function copyAndConvertPixels<V extends View, W extends MutableView>(
  source: V,
  target: W,
  converter?: NoInfer<Converter<FormatOf<V>, FormatOf<W>>>,
): void {
  const [input, output] = [untyped(source), untypedMutable(target)];
  applyStep(conversionStep(input.pixelFormat, output.pixelFormat, converter), [input], output);
}
