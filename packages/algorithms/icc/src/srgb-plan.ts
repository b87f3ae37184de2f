// The plan of the srgb step, which in a pipeline takes every picture that a browser shows.
import { widened } from "@gil-ts/codec/algorithm";
import { GilError, type Header, type OperationPlan, type RowPlan, viewPlan } from "@gil-ts/core";
import { type Conversion, conversionFor, movedTo, withoutProfile } from "./conversion.js";
import { conversionPlan } from "./conversion-plan.js";
import { outlineOf } from "./profile.js";

const TO_SRGB = { to: "srgb", intent: "perceptual" } as const;
const HDR_LOST =
  "High dynamic range is tone-mapped to sRGB, which compresses its highlights. To keep it, write PNG without srgb.";

/** Gives a GilError as a value, so that `fill` can throw it or warn of it later. */
function attempt<T>(work: () => T): T | GilError {
  try {
    return work();
  } catch (error) {
    if (error instanceof GilError) return error;
    throw error;
  }
}

/** Chromium and Firefox expand gray pixels to RGB and then apply an RGB profile, so such pictures are meant to have it. */
function grayThroughRgb(header: Header): Conversion | undefined {
  const { pixelFormat, metadata } = header;
  const icc = metadata?.icc;
  if (!icc || pixelFormat.colorSpace.base !== "gray") return undefined;
  const outline = attempt(() => outlineOf(icc, "The profile"));
  if (outline instanceof GilError || outline.space !== "rgb") return undefined;
  return conversionFor({ ...header, pixelFormat: movedTo("rgb", pixelFormat) }, { ...TO_SRGB, pixelFormat });
}

/** `plan`, except that where it fails and there is a `warn`, that band and all later ones are filled by `plain`. */
function withFallback(plan: RowPlan, plain: RowPlan): RowPlan {
  let warned = false;
  return {
    ...plan,
    async fill(source, target, top, warn) {
      if (!warn) return plan.fill(source, target, top);
      if (warned) return plain.fill(source, target, top);
      try {
        await plan.fill(source, target, top, warn);
      } catch (error) {
        if (!(error instanceof GilError)) throw error;
        // A failure that is not the profile's happens again here, and is thrown before any warning.
        await plain.fill(source, target, top);
        if (!warned) warn(`${error.message} The profile is ignored, so colours may shift.`);
        warned = true;
      }
    },
  };
}

function warningOnce(plan: RowPlan, message: string): RowPlan {
  let warned = false;
  return {
    ...plan,
    async fill(source, target, top, warn) {
      await plan.fill(source, target, top, warn);
      if (!warned) warn?.(message);
      warned ||= !!warn;
    },
  };
}

/** The plan for a profile that `toSrgb` refuses by its header. Only a pipeline gets past `refusal`, and only by `lenient`. */
function refusing(refusal: GilError, plain: RowPlan, lenient: RowPlan | undefined): RowPlan {
  return {
    ...(lenient ?? plain),
    fill: (source, target, top, warn) =>
      warn && lenient ? lenient.fill(source, target, top) : Promise.reject(refusal),
  };
}

export function srgbPlan(header: Header): OperationPlan {
  const plain = conversionPlan(conversionFor(header, { ...TO_SRGB, from: "srgb" }));
  const untaggedInks = header.pixelFormat.colorSpace.base === "cmyk" && !header.metadata?.icc;
  const conversion = attempt(() => conversionFor(header, { ...TO_SRGB, from: untaggedInks ? "press" : undefined }));
  if (conversion instanceof GilError) {
    const lenient = grayThroughRgb(header);
    return withFallback(refusing(conversion, plain, lenient && conversionPlan(lenient)), plain);
  }
  if (conversion.toneMap || conversion.recipe) {
    // A curve moves the few levels of a 2-bit or 4-bit picture to values between them.
    const plan = { ...withFallback(conversionPlan(conversion), plain), prefers: widened(header.pixelFormat) };
    return conversion.toneMap ? warningOnce(plan, HDR_LOST) : plan;
  }
  if (plain.header.pixelFormat.id !== header.pixelFormat.id) return plain;
  // What is sRGB already is not copied, so it keeps its palette and can still be shrunk on load.
  return viewPlan(header, (view) => view.withMetadata(withoutProfile(view.metadata)));
}
