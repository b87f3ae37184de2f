export type { BmpCompression, BmpDetails, BmpMasks } from "./bmp-js/index.js";
export { bmp } from "./bmp-js/index.js";
