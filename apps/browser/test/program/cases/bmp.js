import { bmp } from "@gil-ts/bmp";
import { encodeView, readImage } from "@gil-ts/io";

export default {
  reads: async ({ load }) => readImage(await load("in.bmp"), bmp),
  writes: ({ picture }) => encodeView(picture, bmp),
};
