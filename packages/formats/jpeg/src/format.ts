import { hasBytes } from "@gil-ts/codec";
import type { FileFormat } from "@gil-ts/core";

export const fileFormat: FileFormat = {
  name: "jpeg",
  extensions: ["jpg", "jpeg", "jpe", "jfif"],
  mimeType: "image/jpeg",
  detect: (firstBytes) => hasBytes(firstBytes, [0xff, 0xd8, 0xff]),
};
