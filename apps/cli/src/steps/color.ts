import { option, type Pixel, type Rgba8 } from "@gil-ts/core";
import cssColors from "color-name";

function parseColor(text: string): Pixel<Rgba8> | string {
  const name = text.trim().toLowerCase();
  const hex = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(name)?.[1];
  let values: readonly number[] | undefined;
  if (Object.hasOwn(cssColors, name)) values = cssColors[name as keyof typeof cssColors];
  else if (name === "transparent") values = [0, 0, 0, 0];
  else if (hex)
    values = hex.match(hex.length > 4 ? /../g : /./g)?.map((part) => Number.parseInt(part.padEnd(2, part), 16));
  else if (/^\d+(\s*,\s*\d+){2,3}$/.test(name)) values = name.split(",").map(Number);
  if (!values || values.some((value) => value > 255)) return text;
  const [red, green, blue, alpha = 255] = values;
  return { red, green, blue, alpha };
}

export const background = option.custom(
  {
    expected: "a colour, such as white, #ff8000 or 255,128,0",
    accepts: (value): value is Pixel<Rgba8> => typeof value === "object" && value !== null && "alpha" in value,
    parse: parseColor,
  },
  { summary: "what shows through where alpha is dropped", default: { red: 255, green: 255, blue: 255, alpha: 255 } },
);
