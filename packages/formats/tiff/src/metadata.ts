import { orientationOf } from "@gil-ts/codec";
import type { Metadata } from "@gil-ts/core";
import { type Directory, isDamage } from "./directory.js";
import { RESOLUTION_UNIT } from "./fields.js";

async function readDensity(directory: Directory): Promise<Metadata["density"]> {
  const unit = await directory.integer("ResolutionUnit", RESOLUTION_UNIT.inch);
  // Without a unit, the two numbers are only an aspect ratio.
  const scale = unit === RESOLUTION_UNIT.inch ? 1 : unit === RESOLUTION_UNIT.centimetre ? 2.54 : 0;
  const [x = 0] = await directory.numbers("XResolution", 1);
  const [y = x] = await directory.numbers("YResolution", 1);
  return scale > 0 && x > 0 && y > 0 && Number.isFinite(x + y) ? { x: x * scale, y: y * scale } : undefined;
}

/** A broken field costs no pixels, so it is left out with a warning. */
export async function readMetadata(directory: Directory): Promise<Metadata> {
  const ignoring = (what: string) => (error: unknown) => {
    if (!isDamage(error)) throw error;
    directory.file.context.warn(`The ${what} is broken, and was ignored.`);
    return undefined;
  };
  const orientation = orientationOf(await directory.integer("Orientation", 1).catch(ignoring("orientation")));
  const density = await readDensity(directory).catch(ignoring("resolution"));
  const icc = await directory.bytes("ICCProfile").catch(ignoring("ICC profile"));
  return { ...(icc && { icc }), ...(density && { density }), ...(orientation && { orientation }) };
}
