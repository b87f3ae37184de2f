import { hasBytes } from "@gil-ts/codec";
import { type FileFormat, rgb8, rgba8 } from "@gil-ts/core";

export const fileFormat: FileFormat = {
  name: "webp",
  extensions: ["webp"],
  mimeType: "image/webp",
  detect: (bytes) => hasBytes(bytes, "RIFF") && hasBytes(bytes, "WEBP", 8),
};

export const pixelFormats = [rgb8, rgba8];
