import { cmyk8, gray8, rgb16, rgba8 } from "@gil-ts/core";
import names from "color-name";
import { expect, test } from "vitest";
import { colorIn } from "./color.js";

test.each([
  [rgba8, " Orange ", { red: 255, green: 165, blue: 0, alpha: 255 }],
  [rgba8, "#f008", { red: 255, green: 0, blue: 0, alpha: 136 }],
  [rgba8, { red: 1, green: 2, blue: 3 }, { red: 1, green: 2, blue: 3, alpha: 255 }],
  [rgb16, "255, 1, 0", { red: 65535, green: 257, blue: 0 }],
  [rgb16, { red: 255, green: 1, blue: 0 }, { red: 255, green: 1, blue: 0 }],
  [gray8, { red: 255, green: 255, blue: 255, alpha: 9 }, { gray: 255 }],
  [cmyk8, "white", { cyan: 0, magenta: 0, yellow: 0, black: 0 }],
])("case %#: a colour becomes the right pixel", (pixelFormat, paint, expected) => {
  expect(colorIn(pixelFormat, paint)).toEqual(expected);
});

test.each(["constructor", "#12345", "256,0,0", { gray: 1 }])("%j is refused", (paint) => {
  expect(() => colorIn(rgba8, paint)).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
});

test("every CSS name has the colour that color-name gives it", () => {
  for (const [name, [red, green, blue]] of Object.entries(names))
    expect(colorIn(rgba8, name), name).toEqual({ red, green, blue, alpha: 255 });
  expect(colorIn(rgba8, "transparent")).toEqual({ red: 0, green: 0, blue: 0, alpha: 0 });
});
