// The methods of a view, as steps. They have no schemas of their own.
import * as core from "@gil-ts/core";
import { type OptionSchema, type OptionValues, option, resolveOptions, type View } from "@gil-ts/core";
import { fieldsOf } from "./fields.js";
import { literal } from "./literal.js";
import type { StepDefinition } from "./step.js";

/** The options are the method's arguments, in order. */
function method<Schema extends OptionSchema>(
  name: keyof View,
  summary: string,
  schema: Schema,
  apply: (view: View, options: OptionValues<Schema>) => View,
): StepDefinition {
  return {
    kind: { name, summary, origin: "core", fields: fieldsOf(schema) },
    schema,
    apply: (view, options) => apply(view, resolveOptions(name, schema, options)),
    code(options) {
      const values = Object.values(resolveOptions(name, schema, options));
      return `.${name}(${values.map(literal).join(", ")})`;
    },
  };
}

const whole = (summary: string, min: number) => option.integer({ summary, min, required: true });

const subimage = method(
  "subimage",
  "keep a rectangle",
  {
    x: whole("its left edge", 0),
    y: whole("its top edge", 0),
    width: whole("its width", 1),
    height: whole("its height", 1),
  },
  (view, { x, y, width, height }) => view.subimage(x, y, width, height),
);

const subsampled = method(
  "subsampled",
  "keep every nth column and row",
  { xStep: whole("the distance between columns", 1), yStep: whole("the distance between rows", 1) },
  (view, { xStep, yStep }) => view.subsampled(xStep, yStep),
);

const turns = (
  [
    ["flippedLeftRight", "mirror left to right"],
    ["flippedUpDown", "mirror top to bottom"],
    ["rotated90cw", "a quarter turn clockwise"],
    ["rotated90ccw", "a quarter turn the other way"],
    ["rotated180", "a half turn"],
    ["transposed", "swap rows and columns"],
  ] as const
).map(([name, summary]) => method(name, summary, {}, (view) => view[name]()));

const anyChannel = method(
  "channel",
  "one colour, as gray",
  { color: option.string({ summary: "the colour to keep", required: true }) },
  (view, { color }) => view.channel(color),
);

const channel: StepDefinition = {
  ...anyChannel,
  kind: {
    ...anyChannel.kind,
    fields: anyChannel.kind.fields.map((field) => ({ ...field, control: { kind: "channel" } })),
  },
};

const isPixelFormat = (entry: [string, unknown]): entry is [string, core.PixelFormat] =>
  "channelList" in Object(entry[1]);

/** Every pixel format that core exports, by the name to import. */
export const pixelFormats = new Map(
  Object.entries<unknown>(core)
    .filter(isPixelFormat)
    .sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true })),
);

const colorConverted: StepDefinition = {
  ...method(
    "colorConverted",
    "convert to a pixel format",
    { pixelFormat: option.choice([...pixelFormats.keys()], { summary: "the new pixel format", required: true }) },
    (view, { pixelFormat }) => view.colorConverted(pixelFormats.get(pixelFormat) ?? view.pixelFormat),
  ),
  code: ({ pixelFormat }, use) => `.colorConverted(${use("core", String(pixelFormat))})`,
};

export const viewSteps: readonly StepDefinition[] = [subimage, subsampled, ...turns, channel, colorConverted];
