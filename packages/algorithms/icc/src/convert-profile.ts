import { apartFrom, checkView, type Into, type Result, targetFor } from "@gil-ts/codec/algorithm";
import {
  copyAndConvertPixels,
  type Image,
  type MutableView,
  option,
  type PixelFormat,
  resolveOptions,
  type View,
} from "@gil-ts/core";
import { planFor } from "./plan.js";
import type { Profile } from "./profile.js";
import { INTENTS, type Intent, TILE_PIXELS, type Transform, withTransform } from "./transform.js";

export interface ConvertProfileOptions<F extends PixelFormat = PixelFormat> {
  readonly to: Profile;
  /** Default: the view's profile. Without one, its pixels are taken as sRGB, or as plain CMYK. */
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

/** The event loop gets a turn after this much work. */
const TURN_MS = 15;

async function convertTiles(source: View, target: MutableView, transform: Transform): Promise<void> {
  const { width, height } = source;
  const rows = Math.max(1, Math.floor(TILE_PIXELS / width));
  const keepsAlpha = source.pixelFormat.hasAlpha && target.pixelFormat.hasAlpha;
  let deadline = performance.now() + TURN_MS;
  for (let y = 0; y < height; y += rows) {
    for (let x = 0; x < width; x += TILE_PIXELS) {
      if (performance.now() > deadline) {
        await new Promise((resolve) => setTimeout(resolve));
        deadline = performance.now() + TURN_MS;
      }
      const tile = [x, y, Math.min(TILE_PIXELS, width - x), Math.min(rows, height - y)] as const;
      const [from, to] = [source.subimage(...tile), target.subimage(...tile)];
      copyAndConvertPixels(transform(from), to);
      // The transform carries alpha too, but in 16 bits at most.
      if (keepsAlpha) copyAndConvertPixels(from.channel("alpha"), to.channel("alpha"));
    }
  }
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
  const { recipe, ...header } = planFor(view, { ...request, pixelFormat: request.pixelFormat ?? into?.pixelFormat });
  const target = targetFor({ ...header, width: view.width, height: view.height }, into);
  const source = apartFrom(target, view);
  if (recipe) await withTransform(recipe, (transform) => convertTiles(source, target, transform));
  else copyAndConvertPixels(source, target);
  return target;
}
