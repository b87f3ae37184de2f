import { encodeView, readImage } from "@gil-ts/io";
import { tga } from "@gil-ts/tga";
import { tga as tgaJs } from "@gil-ts/tga/tga-js";

export default {
  reads: async ({ load }) => readImage(await load("in.tga"), tga),
  "reads with tga-js": async ({ load }) => readImage(await load("in.tga"), tgaJs),
  writes: ({ picture }) => encodeView(picture, tga, { rle: true }),
};
