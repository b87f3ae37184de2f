import { hasBytes } from "@gil-ts/codec";
import type { FileFormat } from "@gil-ts/core";

export const fileFormat: FileFormat = {
  name: "gif",
  extensions: ["gif"],
  mimeType: "image/gif",
  detect: (firstBytes) => hasBytes(firstBytes, "GIF87a") || hasBytes(firstBytes, "GIF89a"),
};
