// Decides what a conversion does, from the profiles' headers alone.
import {
  type Channel,
  cmyk,
  cmyka,
  GilError,
  gray,
  grayAlpha,
  type Header,
  type Metadata,
  type PixelFormat,
  rgb,
  rgba,
  sampleFormat,
  uint8,
  uint16,
} from "@gil-ts/core";
import { describesSrgb } from "./is-srgb.js";
import { outlineOf, type Profile, type Space } from "./profile.js";
import type { Intent, Recipe } from "./transform.js";

interface Request {
  readonly to: Profile;
  readonly from?: Profile;
  readonly intent: Intent;
  readonly pixelFormat?: PixelFormat;
}

export interface Conversion {
  /** The header of the result. */
  readonly header: Header;
  /** What LittleCMS is asked to do. It is undefined where core's own conversion is all that is needed. */
  readonly recipe: Recipe | undefined;
}

/** A profile, and the colour space in which LittleCMS takes or gives its pixels. */
interface Side {
  readonly profile: Profile;
  readonly space: Space;
}

const SRGB: Side = { profile: "srgb", space: "rgb" };

function formatIn(space: Space, hasAlpha: boolean, channel: Channel): PixelFormat {
  const [opaque, withAlpha] = { gray: [gray, grayAlpha], rgb: [rgb, rgba], cmyk: [cmyk, cmyka] }[space];
  return sampleFormat(hasAlpha ? withAlpha : opaque, channel);
}

/** The format's own channel if it has only one kind, in whole samples, and otherwise one that loses little. */
function depthOf({ storage, channelList }: PixelFormat): Channel {
  const [first] = channelList;
  if (storage === "samples" && channelList.every(({ name }) => name === first.name)) return first;
  return channelList.every(({ bits }) => bits <= 8) ? uint8 : uint16;
}

/** The view's format if it is in `space`, and otherwise one there with its depth and alpha. */
export function movedTo(space: Space, pixelFormat: PixelFormat): PixelFormat {
  if (pixelFormat.colorSpace.base === space) return pixelFormat;
  return formatIn(space, pixelFormat.hasAlpha, depthOf(pixelFormat));
}

function sourceOf(profile: Profile | undefined, { name, colorSpace }: PixelFormat): Side {
  if (profile === undefined || profile === "srgb") return SRGB;
  const label = "The image's ICC profile";
  const outline = outlineOf(profile, label);
  if (outline.space !== colorSpace.base) {
    throw new GilError("INCOMPATIBLE", `${label} is for ${outline.space} colours, but its pixels are ${name}.`);
  }
  return describesSrgb(outline) ? SRGB : { profile, space: outline.space };
}

function targetOf(profile: Profile, source: PixelFormat, wanted: PixelFormat | undefined) {
  if (profile === "srgb") {
    // Gray without a profile is sRGB too, so it need not triple in size.
    return { side: SRGB, pixelFormat: wanted ?? movedTo(source.colorSpace.base === "gray" ? "gray" : "rgb", source) };
  }
  const label = "The target ICC profile";
  const { space } = outlineOf(profile, label);
  if (wanted && wanted.colorSpace.base !== space) {
    throw new GilError("INCOMPATIBLE", `${label} is for ${space} colours, but pixelFormat is ${wanted.name}.`);
  }
  return { side: { profile, space }, pixelFormat: wanted ?? movedTo(space, source) };
}

export function withoutProfile({ icc: _, ...rest }: Metadata = {}): Metadata {
  return rest;
}

/** Throws if the header of a profile shows that it is damaged, unusable, or for other colours than the pixels. */
export function conversionFor(image: Header, request: Request): Conversion {
  const { pixelFormat: own, width, height } = image;
  const { to, from = image.metadata?.icc, intent } = request;
  const source = sourceOf(from, own);
  const { side: target, pixelFormat } = targetOf(to, own, request.pixelFormat);
  const untagged = withoutProfile(image.metadata);
  const header = { pixelFormat, width, height, metadata: to === "srgb" ? untagged : { ...untagged, icc: to } };
  if (source === SRGB && target === SRGB) return { header, recipe: undefined };

  const channel = [own, pixelFormat].every((each) => depthOf(each).name === uint8.name) ? uint8 : uint16;
  const [input, output] = [source, target].map(({ space }) => formatIn(space, own.hasAlpha, channel));
  return { header, recipe: { from: source.profile, to: target.profile, input, output, intent } };
}
