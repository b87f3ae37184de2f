import { checkView, type Into, type Result } from "@gil-ts/codec/algorithm";
import {
  type Channel,
  defineOperation,
  GilError,
  type MutableView,
  option,
  resolveOptions,
  type View,
} from "@gil-ts/core";
import { transformPlane } from "./bytes.js";
import { visiblePixels } from "./mask.js";
import { otsuOfPlane } from "./otsu.js";
import { applyTone, byOption, inGray, type ToneOptions } from "./tone.js";

const RULES = ["binary", "binary-inverted", "truncate", "truncate-inverted", "zero", "zero-inverted"] as const;

export type ThresholdRule = (typeof RULES)[number];

export interface ThresholdOptions extends ToneOptions {
  /** In the channel's own range, or "otsu" to find it from the picture. */
  readonly value: number | "otsu";
  /** What becomes of the values above it, and of the rest. Default "binary": the maximum and the minimum. */
  readonly rule?: ThresholdRule;
}

const schema = () => ({
  value: option.custom(
    {
      expected: "a number or otsu",
      accepts: (value): value is number | "otsu" => value === "otsu" || Number.isFinite(value),
      parse: option.number({ summary: "" }).parse,
    },
    { summary: "the highest value that counts as dark", required: true },
  ),
  rule: option.choice(RULES, { summary: "what becomes of the values on each side", default: "binary" }),
  by: byOption(),
});

function ruleFor(rule: ThresholdRule, given: number, { min, max, integer }: Channel): (value: number) => number {
  if (integer && (given < min || given > max)) {
    throw new GilError(
      "INVALID_ARGUMENT",
      `The threshold for these pixels must be from ${min} to ${max}, not ${given}.`,
    );
  }
  const limit = integer ? Math.floor(given) : given;
  const zero = Math.max(min, Math.min(0, max));
  const rules: Record<ThresholdRule, (value: number) => number> = {
    binary: (value) => (value > limit ? max : min),
    "binary-inverted": (value) => (value > limit ? min : max),
    truncate: (value) => Math.min(value, limit),
    "truncate-inverted": (value) => Math.max(value, limit),
    zero: (value) => (value > limit ? value : zero),
    "zero-inverted": (value) => (value > limit ? zero : value),
  };
  return rules[rule];
}

/** Divides the values at a threshold. By luminosity, a colour picture becomes black and white in its own format. */
export function threshold<V extends View, W extends MutableView | undefined = undefined>(
  view: V,
  options: ThresholdOptions & Into<W>,
): Result<V, W>;
export function threshold(view: View, { into, ...options }: Partial<ThresholdOptions> & Into<MutableView> = {}): View {
  checkView(view);
  const { value, rule, by } = resolveOptions("threshold", schema(), options);
  const visible = value === "otsu" ? visiblePixels(view) : undefined;
  return applyTone(view, { by, into }, inGray, (plane, target) => {
    const limit = value === "otsu" ? otsuOfPlane(plane, visible) : value;
    transformPlane(plane, target, ruleFor(rule, limit, plane.pixelFormat.channels.gray));
  });
}

export const thresholdOperation = /* @__PURE__ */ defineOperation({
  name: "threshold",
  summary: "make white what is brighter than a value in the channel's range, and the rest black",
  options: /* @__PURE__ */ schema(),
  argument: { syntax: "value|otsu", sets: ["value"], parse: (text) => ({ value: schema().value.parse(text) }) },
  stage: (header, options) =>
    options.value === "otsu" ? undefined : { header, push: (rows) => [threshold(rows, options)] },
  apply: (view, options) => threshold(view, options),
});
