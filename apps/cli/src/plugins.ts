import { bmp } from "@gil-ts/bmp";
import { bmp as bmpJs } from "@gil-ts/bmp/bmp-js";
import { createRegistry, type Registry } from "@gil-ts/core";
import { jpeg } from "@gil-ts/jpeg";
import { jpeg as jpegJs } from "@gil-ts/jpeg/jpeg-js";
import { png } from "@gil-ts/png";
import { png as pngjs } from "@gil-ts/png/pngjs";
import { pnm } from "@gil-ts/pnm";
import { rawWith } from "@gil-ts/raw";
import { operations as resample } from "@gil-ts/resample";
import { tga } from "@gil-ts/tga";
import { tga as tgaJs } from "@gil-ts/tga/tga-js";
import { tiff } from "@gil-ts/tiff";
import { tiff as utif } from "@gil-ts/tiff/utif";
import { UsageError } from "./report.js";
import { geometry } from "./steps/geometry.js";
import { pixel } from "./steps/pixel.js";

export function builtIns(): Registry {
  const tags = new Set([bmp, jpeg, png, pnm, rawWith(jpeg), tga, tiff, bmpJs, jpegJs, pngjs, tgaJs, utif]);
  return createRegistry([...tags, ...geometry, pixel, ...resample]);
}

/** The registry with one backend preferred, for the formats that have it. */
export function preferring(registry: Registry, backend: string | undefined): Registry {
  if (backend === undefined) return registry;
  const preferred = registry.tags.filter((tag) => tag.backend === backend);
  if (preferred.length > 0) return createRegistry([...preferred, registry]);
  const known = [...new Set(registry.tags.map((tag) => tag.backend))];
  throw new UsageError(`There is no backend "${backend}". There are: ${known.join(", ")}.`);
}
