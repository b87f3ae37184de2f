import { encodeView, readImage } from "@gil-ts/io";
import { tiff } from "@gil-ts/tiff";
import { tiff as utif } from "@gil-ts/tiff/utif";

export default {
  "reads LZW": async ({ load }) => readImage(await load("lzw.tif"), tiff),
  "reads Deflate in tiles": async ({ load }) => readImage(await load("deflate.tif"), tiff),
  "reads lossy JPEG": async ({ load }) => readImage(await load("jpeg.tif"), tiff),
  "reads LZW with utif": async ({ load }) => readImage(await load("lzw.tif"), utif),
  "reads Deflate with utif": async ({ load }) => readImage(await load("deflate.tif"), utif),
  "writes Deflate": ({ picture }) => encodeView(picture, tiff),
  "writes LZW": ({ picture }) => encodeView(picture, tiff, { compression: "lzw" }),
  "writes with utif": ({ picture }) => encodeView(picture, utif),
};
