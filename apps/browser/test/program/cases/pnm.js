import { encodeView, readImage } from "@gil-ts/io";
import { pnm } from "@gil-ts/pnm";

export default {
  reads: async ({ load }) => readImage(await load("in.ppm"), pnm),
  writes: ({ picture }) => encodeView(picture, pnm),
};
