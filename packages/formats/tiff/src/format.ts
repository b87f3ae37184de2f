import { hasBytes } from "@gil-ts/codec";
import type { FileFormat } from "@gil-ts/core";

/** Classic TIFF and BigTIFF, each in both byte orders. */
const SIGNATURES = ["II*\0", "MM\0*", "II+\0", "MM\0+"];

export const fileFormat: FileFormat = {
  name: "tiff",
  extensions: ["tif", "tiff"],
  mimeType: "image/tiff",
  detect: (firstBytes) => SIGNATURES.some((signature) => hasBytes(firstBytes, signature)),
};
