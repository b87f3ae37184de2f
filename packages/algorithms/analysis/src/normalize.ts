import { checkView, type Into, type Result } from "@gil-ts/codec/algorithm";
import { copyPixels, defineOperation, type MutableView, option, resolveOptions, type View } from "@gil-ts/core";
import { transformPlane } from "./bytes.js";
import { distributionOf, valueAt } from "./distribution.js";
import { visiblePixels } from "./mask.js";
import { applyTone, byOption, inColor, type ToneOptions } from "./tone.js";

export interface NormalizeOptions extends ToneOptions {
  /** The percentage of pixels at each end that may saturate, so that a few specks do not set the range. Default 0. */
  readonly percent?: number;
}

const schema = () => ({
  percent: option.number({ summary: "the share of pixels at each end that may saturate", min: 0, max: 49, default: 0 }),
  by: byOption(),
});

/** Stretches the values linearly to fill the channel's range. */
export function normalize<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options?: NormalizeOptions & Into<W>,
): Result<V, W>;
export function normalize(view: View, { into, ...options }: NormalizeOptions & Into<MutableView> = {}): View {
  checkView(view);
  const { percent, by } = resolveOptions("normalize", schema(), options);
  const visible = visiblePixels(view);
  return applyTone(view, { by, into }, inColor, (plane, target) => {
    const distribution = distributionOf(plane, visible);
    const spared = Math.floor((distribution.total * percent) / 100);
    const low = valueAt(distribution, spared);
    const high = valueAt(distribution, distribution.total - 1 - spared);
    if (!(low < high)) return copyPixels(plane, target);
    const { min, max } = plane.pixelFormat.channels.gray;
    transformPlane(plane, target, (value) =>
      value <= low ? min : value >= high ? max : min + ((value - low) * (max - min)) / (high - low),
    );
  });
}

export const normalizeOperation = /* @__PURE__ */ defineOperation({
  name: "normalize",
  summary: "stretch the tones to the full range, letting this percentage at each end saturate",
  options: /* @__PURE__ */ schema(),
  apply: (view, options) => normalize(view, options),
});
