import { gif } from "@gil-ts/gif";
import { encodeView, readImage } from "@gil-ts/io";

// The picture has too many colours to come back from a GIF, so these results are only compared between runtimes.
export default {
  decodes: async ({ load }) => readImage(await load("in.gif"), gif),
  quantises: ({ picture }) => encodeView(picture, gif),
  dithers: ({ picture }) => encodeView(picture, gif, { colors: 16, dither: true }),
};
