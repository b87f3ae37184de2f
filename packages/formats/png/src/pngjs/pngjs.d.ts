declare module "pngjs" {
  interface WriteOptions {
    colorType: number;
    inputColorType: number;
    inputHasAlpha: boolean;
    bitDepth: number;
    filterType: number;
    deflateLevel: number;
    deflateStrategy: number;
  }

  export const PNG: {
    sync: {
      /** `file` must be a Buffer. Gives four samples for each pixel, whatever the colour type. */
      read(file: Uint8Array, options: { checkCRC: boolean; skipRescale: boolean }): { data: Uint8Array | Uint16Array };
      write(image: { width: number; height: number; data: Uint8Array }, options: WriteOptions): Uint8Array;
    };
  };
}
