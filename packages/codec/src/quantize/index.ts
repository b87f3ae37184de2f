export { exactPalette } from "./exact.js";
export { type QuantizeOptions, quantize } from "./quantize.js";
