import {
  assertMutable,
  copyPixels,
  type MutablePixelSource,
  type PixelSource,
  sourceView,
  type View,
} from "@gil-ts/core";
import { type Case, casesOf, during, ensure, NotChecked } from "../case.js";
import { ensureSamePixels, sizeOf } from "../compare.js";
import { toBand, variedPicture } from "../pictures.js";

/** Every view has a `set` at run time, which throws if it is read-only. */
function isMutable(source: PixelSource | View): source is MutablePixelSource {
  try {
    if ("subimage" in source) assertMutable(source);
    return "set" in source;
  } catch {
    return false;
  }
}

/** `makeSource` gives a new, small source or view each time. */
export function pixelSourceCases(makeSource: () => PixelSource): Case[] {
  const filled = () => {
    const source = makeSource();
    if (source.width * source.height === 0) throw new NotChecked(`The source is ${sizeOf(source)}.`);
    return source;
  };

  return casesOf("PixelSource", {
    "every pixel has every colour"() {
      const source = filled();
      for (let y = 0; y < source.height; y++) {
        for (let x = 0; x < source.width; x++) {
          const pixel = source.at(x, y);
          for (const color of source.pixelFormat.colorSpace.colors)
            ensure(Number.isFinite(pixel?.[color]), `a number for ${color} at (${x}, ${y})`, pixel?.[color]);
        }
      }
    },

    async "the order of reading does not matter"() {
      const view = sourceView(filled());
      const expected = toBand(view);
      await during("backwards", () => ensureSamePixels(toBand(view.rotated180()).rotated180(), expected));
      await during("by columns", () => ensureSamePixels(toBand(view.transposed()).transposed(), expected));
    },

    ...(isMutable(makeSource()) && {
      async "at gives what was set"() {
        const source = filled();
        ensure(isMutable(source), "every source to have set", "one without");
        const [view, picture] = [sourceView(source), variedPicture(source.pixelFormat, source.width, source.height)];
        copyPixels(picture, view);
        await during("forwards", () => ensureSamePixels(view, picture));
        copyPixels(picture, view.rotated180());
        await during("backwards", () => ensureSamePixels(view.rotated180(), picture));
      },
    }),
  });
}
