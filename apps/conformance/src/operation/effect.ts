// The checks that a palette may survive an Operation, by the two ways in which a pipeline keeps one.
import { gray8, type PixelFormat, type Size, type View, virtualView } from "@gil-ts/core";
import { ensureSamePixels } from "../compare.js";
import { randomNumbers, toBand, variedPicture } from "../pictures.js";
import { type Check, planCheck } from "./subject.js";

const PALETTE_SIZE = 256;

const paletteIn = (pixelFormat: PixelFormat) => variedPicture(pixelFormat, PALETTE_SIZE, 1);

/** Low indices are commoner, so that the picture's histogram is not the palette's. */
function indicesOf({ width, height }: Size): View {
  const random = randomNumbers(1);
  const indices = Array.from({ length: width * height }, () => Math.floor(PALETTE_SIZE * random() ** 2));
  return toBand(virtualView(gray8, width, height, (x, y) => ({ gray: indices[y * width + x] })));
}

const lookedUp = (indices: View, palette: View): View =>
  toBand(
    virtualView(palette.pixelFormat, indices.width, indices.height, (x, y) => palette.at(indices.at(x, y).gray, 0)),
  );

export const effectChecks: Record<string, Check> = {
  "effect move": planCheck(
    (plan) => plan.effect === "move" && plan,
    async ({ operation, plan, apply }, picture) => {
      const [indices, palette] = [indicesOf(picture), paletteIn(picture.pixelFormat)];
      if (!operation.accepts(gray8) || plan(indices)?.effect !== "move") return "It does not move gray8 indices.";
      ensureSamePixels(await apply(lookedUp(indices, palette)), lookedUp(await apply(indices), palette));
      return undefined;
    },
  ),

  "effect map": planCheck(
    (plan) => plan.effect === "map" && plan,
    async ({ apply }, picture) => {
      const [indices, palette] = [indicesOf(picture), paletteIn(picture.pixelFormat)];
      ensureSamePixels(await apply(lookedUp(indices, palette)), lookedUp(indices, await apply(palette)));
    },
  ),
};
