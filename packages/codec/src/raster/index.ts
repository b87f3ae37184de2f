export type { RasterLayout } from "./layout.js";
export { type RasterInput, rasterReader } from "./reader.js";
export type { RunDecoder, RunState, RunTarget } from "./strips.js";
export { rasterWriter } from "./writer.js";
export { type ZeroAlpha, zeroAlphaOption, zeroIsOpaque } from "./zero-alpha.js";
