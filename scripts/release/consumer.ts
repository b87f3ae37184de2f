// A user's program, which must compile under the strictest settings with no cast.
import { createImage, forEachPixel, GilError, gray8, type Image, type Rgb8, rgb8, type View } from "@gil-ts/core";
import { encodeView, readAndConvertImage, readImage, readImageInfo } from "@gil-ts/io";
import { jpeg } from "@gil-ts/jpeg";
import { png } from "@gil-ts/png";
import { resize } from "@gil-ts/resample";

function meanRed(view: View<Rgb8>): number {
  let sum = 0;
  forEachPixel(view, ({ red }) => {
    sum += red;
  });
  return sum / (view.width * view.height);
}

const image = createImage(rgb8, 8, 4, { fill: { red: 200, green: 100, blue: 50 } });
const file = await encodeView(resize(image.rotated90cw(), { width: 2 }), png, { compressionLevel: 9 });
const typed: Image<Rgb8> = await readAndConvertImage(file, rgb8, [jpeg, png]);
const untyped = await readImage(file, [jpeg, png]);
const { details } = await readImageInfo(file, png);
const code = await readImage(file, jpeg).catch((error: unknown) => error instanceof GilError && error.code);
console.log(meanRed(typed), untyped.is(rgb8) && untyped.at(0, 0).green, details.bitDepth, typeof code);

// These would compile if the types had decayed to `any`.
export function mistakes() {
  // @ts-expect-error
  image.colorConverted(gray8).at(0, 0).red;
  // @ts-expect-error
  meanRed(untyped);
  // @ts-expect-error
  encodeView(image, png, { quality: 80 });
}
