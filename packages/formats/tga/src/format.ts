import type { FileFormat } from "@gil-ts/core";
import { parseHeader } from "./header.js";

export const fileFormat: FileFormat = {
  name: "tga",
  extensions: ["tga", "targa", "icb", "vda", "vst"],
  mimeType: "image/x-tga",
  detect: (firstBytes) => parseHeader(firstBytes) !== undefined,
  detectOrder: "last",
};
