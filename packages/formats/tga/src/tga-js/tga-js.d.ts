declare module "tga-js" {
  export default class TgaLoader {
    load(file: Uint8Array): void;
    /** Fills `data` with upright RGBA. Without an argument it needs a DOM. */
    getImageData(into: { data: Uint8Array }): unknown;
  }
}
