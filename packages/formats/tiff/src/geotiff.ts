import { corrupt } from "@gil-ts/codec";
import type { Georeference } from "@gil-ts/core";
import type { Directory } from "./directory.js";
import type { FieldName } from "./fields.js";

/** `georeference.system`, as GeoTIFF gives it. */
export interface GeoKeys {
  readonly keyDirectory?: readonly number[];
  readonly doubleParams?: readonly number[];
  readonly asciiParams?: string;
  /** A sample `s` stands for the height `scale × s + offset`. */
  readonly vertical?: readonly [scale: number, offset: number];
}

const RASTER_TYPE_KEY = 1025;
const PIXEL_IS_POINT = 2;
/** The header of the key directory, and each key, has this many numbers. */
const KEY_LENGTH = 4;
const TIEPOINT_LENGTH = 6;
/** The key directory counts and indexes its values in 16 bits. GDAL keeps to the same bound for tie points. */
const MAX_VALUES = 4 * 0x10000;

/** Where the origin of GeoTIFF's raster space is, along each axis, from the corner of the first pixel. */
export function rasterOrigin({ keyDirectory = [] }: GeoKeys): number {
  for (let at = KEY_LENGTH; at < keyDirectory.length; at += KEY_LENGTH)
    if (keyDirectory[at] === RASTER_TYPE_KEY) return keyDirectory[at + 3] === PIXEL_IS_POINT ? 0.5 : 0;
  return 0;
}

export async function readGeoreference(directory: Directory): Promise<Georeference | undefined> {
  async function list(name: FieldName): Promise<number[]> {
    if (directory.count(name) > MAX_VALUES) throw corrupt(`The ${name} field is too long.`);
    return [...(await directory.numbers(name, MAX_VALUES))];
  }
  const [keyDirectory, doubleParams] = [await list("GeoKeyDirectory"), await list("GeoDoubleParams")];
  const asciiParams = await directory.text("GeoAsciiParams", MAX_VALUES);
  const [scale, ties] = [await list("ModelPixelScale"), await list("ModelTiepoint")];
  const transformation = await list("ModelTransformation");
  if (![scale, ties, transformation].flat().every(Number.isFinite)) throw corrupt("A coordinate is not a number.");
  const system: GeoKeys = {
    ...(keyDirectory.length > 0 && { keyDirectory }),
    ...(doubleParams.length > 0 && { doubleParams }),
    ...(asciiParams && { asciiParams }),
  };
  const origin = rasterOrigin(system);

  // Where a file has more than one of these forms, they count in the order that GDAL gives them.
  if (scale[0] && scale[1] && ties.length >= TIEPOINT_LENGTH) {
    const [column, row, sample, x, y, z] = ties;
    // A negative scale ought to mean south-up, but it is nearly always a mistake, and GDAL reads it as north-up.
    const [a, d, heightScale = 0] = [scale[0], -Math.abs(scale[1]), scale[2]];
    return {
      matrix: [a, 0, 0, d, x - a * (column + origin), y - d * (row + origin)],
      system: { ...system, ...((heightScale || z) && { vertical: [heightScale, z - heightScale * sample] }) },
    };
  }
  if (transformation.length === 16) {
    const [a, c, , e, b, d, , f, , , heightScale, z] = transformation;
    return {
      matrix: [a, b, c, d, e - (a + c) * origin, f - (b + d) * origin],
      system: { ...system, ...((heightScale || z) && { vertical: [heightScale, z] }) },
    };
  }
  const controlPoints = Array.from({ length: Math.floor(ties.length / TIEPOINT_LENGTH) }, (_, index) => {
    const [column, row, , x, y, z] = ties.slice(TIEPOINT_LENGTH * index, TIEPOINT_LENGTH * (index + 1));
    return { x: column + origin, y: row + origin, ground: [x, y, z] as const };
  });
  if (controlPoints.length > 0) return { controlPoints, system };
  return system.keyDirectory && { system };
}
