export type { TgaDetails, TgaExtension, TgaImageType, TgaOrigin } from "./tga-js/index.js";
export { tga } from "./tga-js/index.js";
