import { rgb8, rgba8 } from "@gil-ts/core";
import { encodeView } from "@gil-ts/io";
import { describe, test } from "vitest";
import { expectDecoded } from "../../../../test/decoders.js";
import { images } from "../test/images.js";
import { bmp } from "./index.js";

const samples = images(37, 9);

describe.each([false, true])("with topDown %s", (topDown) => {
  test.each(samples)("ImageMagick reads %s", async (_, image) => {
    expectDecoded("convert bmp:- -depth 8 rgba:-", await encodeView(image, bmp, { topDown }), rgba8, image);
  });

  test.each(samples.filter(([, image]) => !image.pixelFormat.hasAlpha))("Netpbm reads %s", async (_, image) => {
    expectDecoded("bmptopnm | ppmtoppm | pamdepth 255", await encodeView(image, bmp, { topDown }), rgb8, image);
  });
});
