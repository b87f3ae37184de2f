import {
  apartFrom,
  backgroundOption,
  checkView,
  colorIn,
  type Into,
  type Paint,
  type Result,
  targetFor,
  withoutAlpha,
} from "@gil-ts/codec/algorithm";
import {
  type Channel,
  combineChannels,
  copyPixels,
  defineOperation,
  type FormatOf,
  type Image,
  type MutableView,
  resolveOptions,
  type View,
} from "@gil-ts/core";
import type { WithoutAlpha } from "./without-alpha.js";

export interface FlattenOptions {
  /** Default "white". Its own alpha is ignored. */
  readonly background?: Paint;
}

type Flattened<V extends View> = V extends unknown ? Image<WithoutAlpha<FormatOf<V>>> : never;

const schema = () => ({ background: backgroundOption() });

function over(under: number, { min: clear, max: opaque }: Channel) {
  const scale = 1 / (opaque - clear);
  return (value: number, alpha: number) =>
    alpha >= opaque ? value : alpha > clear ? under + (value - under) * (alpha - clear) * scale : under;
}

/** The picture on a background, in the same colour space and depth without alpha. */
export function flatten<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options?: FlattenOptions & Into<W>,
): Result<V, W, Flattened<V>>;
export function flatten(view: View, { into, ...options }: FlattenOptions & Into<MutableView> = {}): View {
  checkView(view);
  const { background = "white" } = resolveOptions("flatten", schema(), options);
  const { width, height, metadata } = view;
  const pixelFormat = withoutAlpha(view.pixelFormat);
  const target = targetFor({ pixelFormat, width, height, metadata }, into);
  if (!view.pixelFormat.hasAlpha) {
    copyPixels(view, target);
    return target;
  }
  const under = colorIn(pixelFormat, background);
  const source = apartFrom(target, view);
  for (const color of pixelFormat.colorSpace.colors) {
    const blend = over(under[color], view.pixelFormat.channels.alpha);
    combineChannels(source.channel(color), source.channel("alpha"), target.channel(color), blend);
  }
  return target;
}

export const flattenOperation = /* @__PURE__ */ defineOperation({
  name: "flatten",
  summary: "drop alpha, and let the background colour show through",
  options: /* @__PURE__ */ schema(),
  argument: { syntax: "", sets: [], parse: () => ({}) },
  rowwise: true,
  // What is opaque already is not copied, and so keeps its palette.
  apply: (view, options) => (view.pixelFormat.hasAlpha ? flatten(view, options) : view),
});
