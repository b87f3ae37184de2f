import { latin1Text, orientationOf } from "@gil-ts/codec";
import type { Metadata } from "@gil-ts/core";
import { type Directory, ignoring } from "./directory.js";
import { readExif } from "./exif.js";
import { RESOLUTION_UNIT } from "./fields.js";

async function readDensity(directory: Directory): Promise<Metadata["density"]> {
  const unit = await directory.integer("ResolutionUnit", RESOLUTION_UNIT.inch);
  // Without a unit, the two numbers are only an aspect ratio.
  const scale = unit === RESOLUTION_UNIT.inch ? 1 : unit === RESOLUTION_UNIT.centimetre ? 2.54 : 0;
  const [x = 0] = await directory.numbers("XResolution", 1);
  const [y = x] = await directory.numbers("YResolution", 1);
  return scale > 0 && x > 0 && y > 0 && Number.isFinite(x + y) ? { x: x * scale, y: y * scale } : undefined;
}

async function readNodata(directory: Directory): Promise<number | undefined> {
  const bytes = await directory.bytes("GDAL_NODATA");
  const text = bytes && latin1Text(bytes).split("\0")[0].trim();
  return text ? Number(text.replace(/inf$/i, "Infinity")) : undefined;
}

export async function readMetadata(directory: Directory): Promise<Metadata> {
  const { file } = directory;
  const orientation = orientationOf(await directory.integer("Orientation", 1).catch(ignoring(file, "orientation")));
  const density = await readDensity(directory).catch(ignoring(file, "resolution"));
  const icc = await directory.bytes("ICCProfile").catch(ignoring(file, "ICC profile"));
  const exif = await readExif(directory);
  const nodata = await readNodata(directory).catch(ignoring(file, "nodata value"));
  return {
    ...(nodata !== undefined && { nodata }),
    ...(icc && { icc }),
    ...(exif && { exif }),
    ...(density && { density }),
    ...(orientation && { orientation }),
  };
}
