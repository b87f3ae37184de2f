// What GDAL, ImageJ and OME-TIFF say of a file's values and pages, which is more than something that people wrote.
import type { Directory } from "./directory.js";
import type { Properties } from "./imagej.js";

/** TIFF's form of `metadata.calibration`. */
export interface TiffCalibration {
  /** Items of GDAL_METADATA, as they are stored. */
  readonly gdal: readonly string[];
  readonly imageJ: readonly (readonly [key: string, value: string])[];
  /** The file has OME-XML, which describes its own images and so cannot be carried to another. */
  readonly ome: boolean;
}

/** The items that give a band's scale, offset, unit or name. */
export const GDAL_CALIBRATION = /<Item [^<>]*role="(?:scale|offset|unittype|description)"[^<>]*>[^<]*<\/Item>\s*/g;

/** The keys of a stack's axes and their steps, and of a calibration function. */
export const IMAGEJ_CALIBRATION =
  /^(channels|slices|frames|hyperstack|spacing|finterval|[tvyz]unit|[xyz]origin|cf|c\d)$/;

const MAX_GDAL_BYTES = 2 ** 20;
const OME_START_BYTES = 1024;

export async function readCalibration(
  directory: Directory,
  properties?: Properties,
): Promise<TiffCalibration | undefined> {
  const gdal = (await directory.text("GDAL_METADATA", MAX_GDAL_BYTES))?.match(GDAL_CALIBRATION) ?? [];
  const ome = /<OME\b/.test((await directory.text("ImageDescription", OME_START_BYTES)) ?? "");
  const imageJ = [...(properties ?? [])].filter(([key]) => IMAGEJ_CALIBRATION.test(key));
  return gdal.length > 0 || imageJ.length > 0 || ome ? { gdal, imageJ, ome } : undefined;
}

/** A calibration that came from a TIFF, or else an empty one. */
export function tiffCalibration(calibration: unknown): TiffCalibration {
  const { gdal = [], imageJ = [], ome = false } = Object(calibration) as Partial<TiffCalibration>;
  return { gdal, imageJ, ome };
}
