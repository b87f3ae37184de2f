import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { GilError } from "@gil-ts/core";

export const MANIFEST = "tiles.json";

/** Describes a folder of tiles. Users keep these folders, so every version must stay readable. */
export interface Manifest {
  readonly version: 1;
  readonly width: number;
  readonly height: number;
  readonly tileSize: number;
  readonly extension: string;
}

export const tileName = ({ extension }: Manifest, { row, column }: { row: number; column: number }) =>
  `${row}_${column}.${extension}`;

export function* tilePlaces({ width, height, tileSize }: Manifest): Generator<{ row: number; column: number }> {
  for (let row = 0; row * tileSize < height; row++)
    for (let column = 0; column * tileSize < width; column++) yield { row, column };
}

/** Whether a file's name is that of one of a manifest's tiles. */
export function isTileOf(manifest: Manifest, name: string): boolean {
  const [row, column] = name.split(/[_.]/).map(Number);
  const inside = row * manifest.tileSize < manifest.height && column * manifest.tileSize < manifest.width;
  return inside && name === tileName(manifest, { row, column });
}

export async function readManifest(folder: string): Promise<Manifest> {
  const path = join(folder, MANIFEST);
  const text = await readFile(path, "utf8").catch((error) => {
    throw new GilError("IO", `${path}: It cannot be read (${error.code}). Give a folder that gil tile has made.`);
  });
  let manifest: Partial<Record<keyof Manifest, unknown>> | undefined;
  try {
    manifest = JSON.parse(text.replace(/^\ufeff/, ""));
  } catch {
    // It is refused below, with the other kinds of damage.
  }
  const { version, width, height, tileSize, extension } = manifest ?? {};
  if (typeof version === "number" && version > 1)
    throw new GilError("UNSUPPORTED", `${path}: A later version of gil has made it. Update gil.`);
  const isSide = (value: unknown): value is number =>
    typeof value === "number" && Number.isInteger(value) && value > 0 && value < 2 ** 31;
  // The extension becomes part of a path.
  if (
    version === 1 &&
    isSide(width) &&
    isSide(height) &&
    isSide(tileSize) &&
    typeof extension === "string" &&
    /^[\w-]+$/.test(extension)
  ) {
    return { version, width, height, tileSize, extension };
  }
  throw new GilError("CORRUPT", `${path}: It must be JSON with a version, width, height, tileSize and extension.`);
}
