// What a header says, as rows of text.
import type { InputInfo } from "@gil-ts/pipeline";
import type { Fact } from "../protocol.js";
import { sizeText } from "../units.js";

// A file can hold megabytes of text, and thousands of entries.
const MAX_LENGTH = 300;
const MAX_DETAILS = 80;

const rounded = (value: number) => String(Number(value.toPrecision(6)));

function textOf(value: unknown): string {
  if (typeof value === "number") return Number.isInteger(value) ? String(value) : rounded(value);
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (ArrayBuffer.isView(value)) return sizeText(value.byteLength);
  if (typeof value !== "object" || value === null) return String(value ?? "");
  if (Array.isArray(value)) {
    const separator = typeof value[0] === "object" ? "; " : ", ";
    return value.slice(0, MAX_LENGTH).map(textOf).join(separator);
  }
  return factsFrom(value)
    .map(([name, text]) => `${name} ${text}`)
    .join(", ");
}

/** A row for each member that has something to say. */
export function factsFrom(members: unknown): Fact[] {
  return Object.entries(members ?? {})
    .map(([name, value]) => [name, textOf(value)])
    .filter(([, text]) => text !== "")
    .slice(0, MAX_DETAILS)
    .map(([name, text]) => [name, text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text]);
}

/** `info` is in stored order, so that it still has its orientation. */
export function factsOf(file: File, info: InputInfo): Fact[] {
  const { density, orientation, icc, exif } = info.metadata;
  return factsFrom({
    "File format": info.fileFormat,
    "File size": sizeText(file.size),
    Pixels: `${info.width} × ${info.height}`,
    "Pixel format": `${info.pixelFormat.name}${info.indexed ? ", from a palette" : ""}`,
    Pages: info.pageCount > 1 ? info.pageCount : undefined,
    Density: density && `${Number(density.x.toFixed(1))} × ${Number(density.y.toFixed(1))} dpi`,
    Orientation: orientation && orientation !== 1 ? `${orientation}, shown upright` : undefined,
    "ICC profile": icc,
    EXIF: exif,
  });
}
