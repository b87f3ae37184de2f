import type { FormatTag, PixelFormat, View } from "@gil-ts/core";
import { isSrgb } from "@gil-ts/icc";
import { canWrite } from "@gil-ts/io";
import { messageOf, type Values } from "../protocol.js";
import type { Code } from "./code.js";
import { applyStep } from "./pipeline.js";
import { pixelFormats } from "./view-steps.js";

/** Of the everyday pixel formats, the first that the tag writes: alpha matters most, then depth, then staying gray. */
function substituteFor(from: PixelFormat, tag: FormatTag): PixelFormat {
  if (canWrite(from, tag)) return from;
  const gray = from.colorSpace.base === "gray";
  const depths = from.channelList[0].bits > 8 ? [16, 8] : [8];
  const names = (spaces: string[]) =>
    depths.flatMap((bits) => spaces.slice(gray ? 0 : 1).map((space) => `${space}${bits}`));
  const candidates = [...(from.hasAlpha ? names(["grayAlpha", "rgba"]) : []), ...names(["gray", "rgb"])];
  return candidates.flatMap((name) => pixelFormats.get(name) ?? []).find((each) => canWrite(each, tag)) ?? from;
}

/** A view that the tag can write, the steps that made it so, and what to tell the user about them. */
export async function fitted(given: View, tag: FormatTag) {
  let view = given;
  const codes: Code[] = [];
  const notes: string[] = [];
  async function add(name: string, values: Values = {}): Promise<void> {
    const applied = await applyStep(view, { name, values });
    view = applied.view;
    codes.push(applied.code);
  }

  const from = given.pixelFormat;
  const to = substituteFor(from, tag);
  const keepsProfile = tag.write?.metadata?.includes("icc") && to.colorSpace.base === from.colorSpace.base;
  if (!keepsProfile && !isSrgb(given.metadata.icc)) {
    await add("srgb").then(
      () => notes.push("The file cannot keep this colour profile, so the colours are converted to sRGB."),
      (error) => notes.push(`The colour profile cannot be applied, so colours may shift. ${messageOf(error)}`),
    );
  }
  if (to === from) return { view, codes, notes };
  const flattens = from.hasAlpha && !to.hasAlpha;
  if (flattens) await add("flatten");
  if (!view.is(to)) await add("colorConverted", { pixelFormat: to.name });
  notes.push(`${tag.name} cannot hold ${from.name}, so it is written as ${to.name}${flattens ? ", on white" : ""}.`);
  return { view, codes, notes };
}
