import { type ColorSpace, convertPixel, float32, rgb32f, sampleFormat, type UnitRgb } from "@gil-ts/core";
import { type Case, casesOf, describe, ensure, NotChecked } from "../case.js";
import { ensureSamePixels } from "../compare.js";
import { toBand, variedPicture } from "../pictures.js";

/** Half a step of eight bits. */
const SLACK = 1 / 510;
const LEVELS = [0, 0.2, 0.5, 0.9, 1];

export function colorSpaceCases(space: ColorSpace): Case[] {
  const { name, colors } = space;
  const opaque = colors.filter((color) => color !== "alpha");
  const cube = LEVELS.flatMap((red) => LEVELS.flatMap((green) => LEVELS.map((blue) => ({ red, green, blue }))));
  const conversions = () => {
    if (!space.toRgb || !space.fromRgb) throw new NotChecked(`${name} does not convert both to and from RGB.`);
    return { toRgb: space.toRgb.bind(space), fromRgb: space.fromRgb.bind(space) };
  };
  const ensureNear = (got: UnitRgb, expected: UnitRgb) => {
    const near = (["red", "green", "blue"] as const).every((color) => Math.abs(got[color] - expected[color]) <= SLACK);
    ensure(near, `${describe(expected)} back from ${name}`, got);
  };

  return casesOf(name, {
    declaration() {
      ensure(colors.length > 0 && new Set(colors).size === colors.length, "a list of different colours", colors);
    },

    "every colour is given, within its range"() {
      const { fromRgb } = conversions();
      for (const rgb of cube) {
        const got = fromRgb(rgb);
        const inRange = opaque.every((color) => got[color] >= -SLACK && got[color] <= 1 + SLACK);
        ensure(inRange, `${opaque.join(", ")} from 0 to 1 for ${describe(rgb)}`, got);
      }
    },

    "round trip through RGB"() {
      const { toRgb, fromRgb } = conversions();
      const through = (rgb: UnitRgb) => toRgb(fromRgb(rgb));
      // Fewer than three colours cannot hold all of RGB, but they must hold what they themselves give.
      for (const rgb of opaque.length < 3 ? cube.map(through) : cube) ensureNear(through(rgb), rgb);
    },

    "views convert as pixels do"() {
      conversions();
      const [picture, pixelFormat] = [variedPicture(rgb32f, 48, 48), sampleFormat(space, float32)];
      const oneByOne = picture.mapped(pixelFormat, (pixel) => convertPixel(pixel, picture.pixelFormat, pixelFormat));
      ensureSamePixels(toBand(picture.colorConverted(pixelFormat)), oneByOne, 1);
    },
  });
}
