import { colorIn, type Paint, premultiplyPixels, widened, widenedFor, withoutAlpha } from "@gil-ts/codec/algorithm";
import {
  compatible,
  convertedMetadata,
  copyAndConvertPixels,
  createImage,
  GilError,
  type Header,
  imageBytes,
  type PixelFormat,
  type RowPlan,
  rgb8,
  toImage,
  transformChannels,
} from "@gil-ts/core";
import { paintAsText } from "./paint.js";

/** A pixel format that holds these pixels and the colour that will show through them. */
export function onBackground(pixelFormat: PixelFormat, background: Paint = "white"): PixelFormat {
  return widenedFor(widened(pixelFormat), paintAsText(colorIn(rgb8, paintAsText(background, pixelFormat))));
}

function flattening(input: Header, to: PixelFormat, background: Paint): Pick<RowPlan, "fill" | "memory"> {
  const from = input.pixelFormat;
  // A gray picture has to become colour first, or it would turn the background gray.
  const blend = to.colorSpace.base === "gray" ? widened(from) : onBackground(from, background);
  const opaque = withoutAlpha(blend);
  const under = colorIn(opaque, blend === from ? background : paintAsText(background, from));
  return {
    memory: imageBytes(opaque, input.width, 1),
    fill(source, target) {
      const flat = compatible(opaque, to) ? target : createImage(opaque, source.width, source.height);
      premultiplyPixels(source.colorConverted(blend), flat, under);
      if (flat !== target) copyAndConvertPixels(flat, target);
    },
  };
}

/** Min-is-white floats keep their values as long as they stay such, and are turned round on the way to anything else. */
function invertingPlan(input: Header, to: PixelFormat, background: Paint): RowPlan {
  const { minIsWhite: _, ...metadata } = input.metadata ?? {};
  const plan = conversionPlan({ ...input, metadata }, to, background);
  const { min, max } = input.pixelFormat.channelList[0];
  return {
    ...plan,
    keepsNodata: false,
    fill(source, target, top, warn) {
      const copy = toImage(source);
      transformChannels(copy.nthChannel(0), copy.nthChannel(0), (value) => min + max - value);
      return plan.fill(copy, target, top, warn);
    },
  };
}

/** The plan that converts to another pixel format. Where core would multiply by a dropped alpha, a background shows. */
export function conversionPlan(input: Header, to: PixelFormat, background: Paint = "white"): RowPlan {
  const { pixelFormat: from, width, height, metadata = {} } = input;
  if (metadata.minIsWhite && (to.channelList[0].integer || to.colorSpace.base !== "gray"))
    return invertingPlan(input, to, background);
  const header = { pixelFormat: to, width, height, metadata: convertedMetadata(metadata, from, to) };
  const changesSpace = from.colorSpace.base !== to.colorSpace.base;
  if (changesSpace && !to.colorSpace.fromRgb)
    throw new GilError("INCOMPATIBLE", `Nothing says how to convert ${from.name} pixels to ${to.name}.`);
  if (changesSpace && !from.colorSpace.toRgb) {
    return {
      needs: "row",
      header,
      fill(source, target, _, warn) {
        warn?.(`The channels of ${from.name} are not colours, so only the first is kept, as gray.`);
        copyAndConvertPixels(source.nthChannel(0), target);
      },
    };
  }
  if (from.hasAlpha && !to.hasAlpha) return { needs: "row", header, ...flattening(input, to, background) };
  return { needs: "row", header, keepsNodata: true, fill: (source, target) => copyAndConvertPixels(source, target) };
}
