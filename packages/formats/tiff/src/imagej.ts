import { overLimit } from "@gil-ts/codec";
import { chunkBytes } from "./chunk-size.js";
import { type Directory, unlessDamaged } from "./directory.js";
import { FIELD } from "./fields.js";
import { readLayout } from "./layout.js";

// ImageJ describes a file by lines of key=value, as Java's Properties, in the first ImageDescription.

const SIGNATURE = "ImageJ=";
const MAX_DESCRIPTION_BYTES = 4096;

export type Properties = ReadonlyMap<string, string>;

/** Undefined for a description that is not ImageJ's. */
export function parseProperties(description = ""): Properties | undefined {
  if (!description.startsWith(SIGNATURE)) return undefined;
  const unescaped = (value: string) =>
    value.replace(/\\u([\da-f]{4})/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
  const lines = description.matchAll(/^(\w+)=(.*)$/gm);
  return new Map(Array.from(lines, ([, key, value]) => [key, unescaped(value.trim())]));
}

export function formatProperties(properties: Properties): string {
  const escaped = (value: string) =>
    value.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`);
  return Array.from(properties, ([key, value]) => `${key}=${escaped(value)}\n`).join("");
}

export async function readProperties(directory: Directory): Promise<Properties | undefined> {
  return parseProperties(await directory.text("ImageDescription", MAX_DESCRIPTION_BYTES).catch(unlessDamaged));
}

/** Images that follow one another in the file, and share one directory. */
export interface Stack {
  readonly count: number;
  readonly imageBytes: number;
}

/** The stack behind a file's only directory, if it has one. ImageJ writes no more directories past 4 GiB. */
export async function findStack(directory: Directory, properties: Properties | undefined): Promise<Stack | undefined> {
  const listed = Math.floor(Number(properties?.get("images")));
  if (!(listed > 1)) return undefined;
  const { size, context } = directory.file;
  const layout = await readLayout(directory);
  if (layout.compression !== "none" || layout.tiled) return undefined;
  const imageBytes = layout.planes * chunkBytes(layout, layout.height);
  const start = await directory.integer("StripOffsets", 0);
  const table = directory.entries.get(FIELD.ImageWidth)?.at ?? 0;
  const room = ((table > start ? table : size) - start) / imageBytes;
  // Other programs copy the description of a stack into a file with one of its images.
  if (room < listed && (table > start || (room - 1) * imageBytes < 2)) return undefined;
  const count = Math.min(listed, Math.floor(room));
  const { maxPages } = context.limits;
  if (count > maxPages) throw overLimit(`The file has ${count} pages`, "maxPages", maxPages);
  if (count < listed) {
    const message = `The file ends after ${count} of its ImageJ stack's ${listed} images.`;
    context.warn(message);
    context.omit(message, "content");
  }
  return { count, imageBytes };
}
