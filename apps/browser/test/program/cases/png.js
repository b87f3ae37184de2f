import { encodeView, readImage } from "@gil-ts/io";
import { png } from "@gil-ts/png";

export default {
  reads: async ({ load }) => readImage(await load("in.png"), png),
  "reads interlaced": async ({ load }) => readImage(await load("interlaced.png"), png),
  writes: ({ picture }) => encodeView(picture, png),
};
