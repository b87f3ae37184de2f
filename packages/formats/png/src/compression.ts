import { type Option, option } from "@gil-ts/core";
import { FILTER_TYPES } from "./filter/kernels.js";

/** The setting, with each backend's own default. */
export const compressionLevel = (level: number): Option<number> =>
  option.integer({ summary: "from 0, the fastest, to 9, the smallest", min: 0, max: 9, default: level });

/** The settings that `RowEncoder` takes. */
export const compressionSettings = () => ({
  // On photographs, zlib's usual 6 takes nearly twice as long to save 2%.
  compressionLevel: compressionLevel(5),
  filter: option.choice(["adaptive", ...FILTER_TYPES], { summary: "how rows are predicted", default: "adaptive" }),
});
