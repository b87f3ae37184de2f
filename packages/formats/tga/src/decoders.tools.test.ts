import { rgb8, rgba8 } from "@gil-ts/core";
import { encodeView } from "@gil-ts/io";
import { describe, test } from "vitest";
import { expectDecoded } from "../../../../test/decoders.js";
import { images, SETTINGS } from "../test/images.js";
import { tga } from "./index.js";

// Both programs take gray with alpha for 16-bit colour, whoever wrote it. The unit tests give it to tga-js.
const samples = images(150, 14).filter(([name]) => name !== "grayAlpha8");

describe.each(SETTINGS)("from $origin, with rle $rle", (settings) => {
  test.each(samples)("ImageMagick reads %s", async (_, image) => {
    expectDecoded("convert tga:- -auto-orient -depth 8 rgba:-", await encodeView(image, tga, settings), rgba8, image);
  });

  // Netpbm takes every row to run from the left.
  const mirror = settings.origin.endsWith("Right") ? "| pamflip -lr" : "";

  test.each(samples.filter(([, image]) => !image.pixelFormat.hasAlpha))("Netpbm reads %s", async (_, image) => {
    expectDecoded(`tgatoppm ${mirror} | pamdepth 255`, await encodeView(image, tga, settings), rgb8, image);
  });
});
