import { type Option, option } from "@gil-ts/core";

/** The setting, with each backend's own default. */
export const compressionLevel = (level: number): Option<number> =>
  option.integer({ summary: "from 0, the fastest, to 9, the smallest", min: 0, max: 9, default: level });
