import { latin1Bytes } from "@gil-ts/codec";
import { type Field, TYPE } from "@gil-ts/codec/ifd";
import { type Georeference, GilError } from "@gil-ts/core";
import { FIELD } from "../fields.js";
import { type GeoKeys, rasterOrigin } from "../geotiff.js";
import { doubles, opaque, shorts } from "./directory.js";

function keysOf({ system = {} }: Georeference): GeoKeys {
  // `system` is whatever a format or a user put there, so it is checked before it is trusted.
  const { keyDirectory, doubleParams, asciiParams = "", vertical, ...others } = Object(system) as GeoKeys;
  const lists = [keyDirectory, doubleParams, vertical].every((list = []) => Array.isArray(list));
  if (lists && typeof asciiParams === "string" && Object.keys(others).length === 0)
    return { keyDirectory, doubleParams, asciiParams, vertical };
  throw new GilError(
    "INVALID_ARGUMENT",
    "TIFF takes a georeference.system of keyDirectory, doubleParams and asciiParams.",
  );
}

function coordinates(tag: number, values: readonly number[]): Field {
  if (values.every(Number.isFinite)) return doubles(tag, values);
  throw new GilError("INVALID_ARGUMENT", "The numbers of a georeference must be finite.");
}

function gridFields({ matrix, controlPoints = [] }: Georeference, keys: GeoKeys): Field[] {
  const origin = rasterOrigin(keys);
  if (!matrix) {
    const ties = controlPoints.flatMap(({ x, y, ground }) => [x - origin, y - origin, 0, ...ground]);
    return ties.length > 0 ? [coordinates(FIELD.ModelTiepoint, ties)] : [];
  }
  const [a, b, c, d, e, f] = matrix;
  const [x, y] = [e + (a + c) * origin, f + (b + d) * origin];
  const [heightScale, z] = keys.vertical ?? [0, 0];
  if (a > 0 && d < 0 && b === 0 && c === 0)
    return [
      coordinates(FIELD.ModelPixelScale, [a, -d, heightScale]),
      coordinates(FIELD.ModelTiepoint, [0, 0, 0, x, y, z]),
    ];
  const rows = [
    [a, c, 0, x],
    [b, d, 0, y],
    [0, 0, heightScale, z],
    [0, 0, 0, 1],
  ];
  return [coordinates(FIELD.ModelTransformation, rows.flat())];
}

export function geoFields(georeference: Georeference): Field[] {
  const keys = keysOf(georeference);
  const { keyDirectory, doubleParams, asciiParams } = keys;
  return [
    ...gridFields(georeference, keys),
    ...(keyDirectory?.length ? [shorts(FIELD.GeoKeyDirectory, keyDirectory)] : []),
    ...(doubleParams?.length ? [doubles(FIELD.GeoDoubleParams, doubleParams)] : []),
    // The keys count bytes into this text, so it must keep one byte for each character.
    ...(asciiParams ? [opaque(FIELD.GeoAsciiParams, TYPE.ASCII, latin1Bytes(`${asciiParams}\0`))] : []),
  ];
}
