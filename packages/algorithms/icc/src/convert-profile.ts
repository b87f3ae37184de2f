import { apartFrom, checkView, type Into, type Result, targetFor } from "@gil-ts/codec/algorithm";
import {
  type Image,
  type MutableView,
  option,
  type PixelFormat,
  resolveOptions,
  runPlan,
  type View,
} from "@gil-ts/core";
import { conversionFor } from "./conversion.js";
import { conversionPlan } from "./conversion-plan.js";
import type { Profile } from "./profile.js";
import { INTENTS, type Intent } from "./transform.js";

export interface ConvertProfileOptions<F extends PixelFormat = PixelFormat> {
  readonly to: Profile;
  /** Default: the view's profile or `metadata.color`. Without either, its pixels are taken as sRGB, or as plain CMYK. */
  readonly from?: Profile;
  /** Default "perceptual". */
  readonly intent?: Intent;
  /** Of the result. Default: that of `into`, or the target's colour space with the view's depth and alpha. */
  readonly pixelFormat?: F;
}

function schema() {
  const profile = {
    expected: 'the bytes of an ICC profile, or "srgb"',
    accepts: (value: unknown): value is Profile => value === "srgb" || value instanceof Uint8Array,
  };
  const pixelFormat = {
    expected: "a pixel format such as rgb8",
    accepts: (value: unknown): value is PixelFormat => typeof value === "object" && !!value && "channelList" in value,
  };
  return {
    to: option.custom(profile, { summary: "the profile of the result", required: true }),
    from: option.custom(profile, { summary: "the profile of the source" }),
    intent: option.choice(INTENTS, { summary: "how colours are fitted into the target", default: "perceptual" }),
    pixelFormat: option.custom(pixelFormat, { summary: "the pixel format of the result" }),
  };
}

/** An image with the same colours under another ICC profile, which it carries unless that is "srgb". */
export function convertProfile<F extends PixelFormat = PixelFormat, W extends MutableView | undefined = undefined>(
  view: View,
  options: ConvertProfileOptions<F> & Into<W>,
): Promise<Result<View, W, Image<F>>>;
export async function convertProfile(
  view: View,
  { into, ...options }: Partial<ConvertProfileOptions> & Into<MutableView> = {},
): Promise<View> {
  checkView(view);
  const request = resolveOptions("convertProfile", schema(), options);
  const pixelFormat = request.pixelFormat ?? into?.pixelFormat;
  const plan = conversionPlan(conversionFor(view, { ...request, pixelFormat }));
  const target = targetFor(plan.header, into);
  return runPlan(plan, apartFrom(target, view), target);
}
