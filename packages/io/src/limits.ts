import { type Limits, option, resolveOptions } from "@gil-ts/core";

function limit(summary: string, value: number) {
  const accepts = (given: unknown): given is number => typeof given === "number" && given >= 0;
  return option.custom({ expected: "a number of at least 0, or Infinity", accepts }, { summary, default: value });
}

export function resolveLimits(given: Partial<Limits> | undefined): Limits {
  const schema = {
    maxMemory: limit("bytes held at a time", 2 ** 30),
    maxPixels: limit("pixels of one image", 2 ** 32),
    maxMetadata: limit("bytes of metadata", 2 ** 24),
    maxPages: limit("pages of one file", 65535),
    maxScans: limit("scans of a JPEG", 500),
  };
  return resolveOptions("limits", schema, given);
}

export function describeBytes(bytes: number): string {
  const units = ["bytes", "KiB", "MiB", "GiB", "TiB"];
  const power = Math.min(units.length - 1, Math.floor(Math.log2(Math.max(bytes, 1)) / 10));
  return `${Number((bytes / 1024 ** power).toFixed(2))} ${units[power]}`;
}
