export { type PngDetails, png } from "./pngjs/index.js";
