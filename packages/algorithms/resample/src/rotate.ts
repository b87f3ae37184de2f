import { backgroundOption, checkView, type Into, type Paint, type Result, targetFor } from "@gil-ts/codec/algorithm";
import { copyPixels, defineOperation, type MutableView, option, resolveOptions, type View } from "@gil-ts/core";
import { SAMPLER_NAMES, type SamplerName } from "./resample-pixels.js";
import { affineMapping, warp } from "./warp/warp.js";

export interface RotateOptions {
  /** Clockwise. */
  readonly degrees: number;
  /** Default "bilinear". */
  readonly sampler?: SamplerName;
  /** For the corners. Default: transparent, or white without alpha. */
  readonly background?: Paint;
}

const schema = () => ({
  degrees: option.number({ summary: "the angle, clockwise", required: true }),
  sampler: option.choice(SAMPLER_NAMES, { summary: "how pixels are blended", default: "bilinear" }),
  background: backgroundOption(),
});

/** A view that is turned without a copy, if the angle allows. */
function turned(view: View, degrees: number): View | undefined {
  if (degrees % 90 !== 0) return undefined;
  return [view, view.rotated90cw(), view.rotated180(), view.rotated90ccw()][((degrees % 360) / 90) & 3];
}

/** An image turned about its centre, and large enough for its corners. Right angles are exact. */
export function rotate<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: RotateOptions & Into<W>,
): Result<V, W>;
export function rotate(view: View, { into, ...options }: Partial<RotateOptions> & Into<MutableView> = {}): View {
  checkView(view);
  const { degrees, sampler, background } = resolveOptions("rotate", schema(), options);
  const exact = turned(view, degrees);
  if (exact) {
    const target = targetFor(exact, into);
    copyPixels(exact, target);
    return target;
  }
  const radians = ((degrees % 360) * Math.PI) / 180;
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  const side = (along: number, other: number) =>
    along * other === 0 ? 0 : Math.round(along * Math.abs(cos) + other * Math.abs(sin));
  const [width, height] = [side(view.width, view.height), side(view.height, view.width)];
  const target = targetFor({ pixelFormat: view.pixelFormat, metadata: view.metadata, width, height }, into);
  const [x, y] = [(width - 1) / 2, (height - 1) / 2];
  const back = [
    cos,
    -sin,
    sin,
    cos,
    (view.width - 1) / 2 - cos * x - sin * y,
    (view.height - 1) / 2 + sin * x - cos * y,
  ] as const;
  warp(view, target, affineMapping(back), sampler, background);
  return target;
}

export const rotateOperation = /* @__PURE__ */ defineOperation({
  name: "rotate",
  summary: "turn clockwise",
  options: /* @__PURE__ */ schema(),
  apply: (view, options) => turned(view, options.degrees) ?? rotate(view, options),
});
