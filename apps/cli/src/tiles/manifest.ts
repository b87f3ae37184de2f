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

interface Rule {
  readonly what: string;
  accepts(value: unknown): boolean;
}

const SIDE: Rule = {
  what: `a whole number from 1 to ${2 ** 31 - 1}`,
  accepts: (value) => typeof value === "number" && Number.isInteger(value) && value > 0 && value < 2 ** 31,
};

const RULES: Record<keyof Manifest, Rule> = {
  version: { what: "1", accepts: (value) => value === 1 },
  width: SIDE,
  height: SIDE,
  tileSize: SIDE,
  // The extension becomes part of a path.
  extension: {
    what: 'a string of letters, digits, "_" and "-", such as "png"',
    accepts: (value) => typeof value === "string" && /^[\w-]+$/.test(value),
  },
};

const shown = (value: unknown) => JSON.stringify(value)?.replace(/^(.{40}).+/, "$1…") ?? "missing";

function parseObject(text: string, path: string): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(text.replace(/^\ufeff/, ""));
  } catch (cause) {
    throw new GilError("CORRUPT", `${path}: It must be JSON: ${(cause as Error).message}.`, { cause });
  }
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return { ...value };
  throw new GilError("CORRUPT", `${path}: It must be a JSON object with ${Object.keys(RULES).join(", ")}.`);
}

export async function readManifest(folder: string): Promise<Manifest> {
  const path = join(folder, MANIFEST);
  const text = await readFile(path, "utf8").catch((error) => {
    throw new GilError("IO", `${path}: It cannot be read (${error.code}). Give a folder that gil tile has made.`);
  });
  const fields = parseObject(text, path);
  if (typeof fields.version === "number" && fields.version > 1)
    throw new GilError("UNSUPPORTED", `${path}: Its "version" is ${fields.version}, from a later gil. Update gil.`);
  const faults = Object.entries(RULES)
    .filter(([name, { accepts }]) => !accepts(fields[name]))
    .map(([name, { what }]) => `"${name}" must be ${what}, but it is ${shown(fields[name])}.`);
  if (faults.length > 0) throw new GilError("CORRUPT", `${path}: ${faults.join(" ")}`);
  // Every field has just been checked against its rule.
  const { version, width, height, tileSize, extension } = fields as unknown as Manifest;
  return { version, width, height, tileSize, extension };
}
