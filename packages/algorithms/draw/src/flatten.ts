import {
  applyPlan,
  backgroundOption,
  checkView,
  colorIn,
  type Into,
  type Paint,
  pixelPlan,
  premultiplyPixels,
  type Result,
  widenedFor,
  withoutAlpha,
} from "@gil-ts/codec/algorithm";
import {
  defineOperation,
  type FormatOf,
  type Header,
  type Image,
  type MutableView,
  type OperationPlan,
  resolveOptions,
  rgb8,
  type View,
  viewPlan,
} from "@gil-ts/core";
import type { WithoutAlpha } from "./without-alpha.js";

export interface FlattenOptions {
  /** Default "white". Its own alpha is ignored. */
  readonly background?: Paint;
}

type Flattened<V extends View> = V extends unknown ? Image<WithoutAlpha<FormatOf<V>>> : never;

const schema = () => ({ background: backgroundOption() });

function opaquePaint(paint: Paint): Paint {
  if (typeof paint === "string") {
    const { red, green, blue } = colorIn(rgb8, paint);
    return `${red},${green},${blue}`;
  }
  const { alpha: _, ...colors } = paint;
  return colors;
}

function colorsPlan(input: Header, { background = "white" }: FlattenOptions): OperationPlan {
  const { pixelFormat, width, height, metadata } = input;
  // What is opaque already is not copied, and so keeps its palette.
  if (!pixelFormat.hasAlpha) return viewPlan(input);
  const header = { pixelFormat: withoutAlpha(pixelFormat), width, height, metadata };
  const under = colorIn(header.pixelFormat, background);
  return {
    needs: "row",
    effect: "map",
    header,
    prefers: widenedFor(pixelFormat, opaquePaint(background)),
    fill: (source, target) => premultiplyPixels(source, target, under),
  };
}

const plan = (input: Header, options: FlattenOptions) =>
  pixelPlan(input, "colors", (colors) => colorsPlan(colors, options));

/** The picture on a background, in the same colour space and depth without alpha. */
export function flatten<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options?: FlattenOptions & Into<W>,
): Result<V, W, Flattened<V>>;
export function flatten(view: View, { into, ...options }: FlattenOptions & Into<MutableView> = {}): View {
  checkView(view);
  return applyPlan(view, plan(view, resolveOptions("flatten", schema(), options)), into);
}

export const flattenOperation = /* @__PURE__ */ defineOperation({
  name: "flatten",
  summary: "drop alpha, and let the background colour show through",
  options: /* @__PURE__ */ schema(),
  argument: { syntax: "", sets: [], parse: () => ({}) },
  rowwise: true,
  plan,
});
