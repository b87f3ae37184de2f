import { type Limits, option, resolveOptions } from "@gil-ts/core";

function limit(value: number) {
  const accepts = (given: unknown): given is number => typeof given === "number" && given >= 0;
  return option.custom({ expected: "a number of at least 0, or Infinity", accepts }, { summary: "", default: value });
}

export function resolveLimits(given: Partial<Limits> | undefined): Limits {
  const schema = {
    maxMemory: limit(2 ** 30),
    maxPixels: limit(2 ** 32),
    maxMetadata: limit(2 ** 24),
    maxPages: limit(65535),
    maxScans: limit(500),
  };
  return resolveOptions("limits", schema, given);
}

export function describeBytes(bytes: number): string {
  const units = ["bytes", "KiB", "MiB", "GiB", "TiB"];
  const power = Math.min(units.length - 1, Math.floor(Math.log2(Math.max(bytes, 1)) / 10));
  return `${Number((bytes / 1024 ** power).toFixed(2))} ${units[power]}`;
}
