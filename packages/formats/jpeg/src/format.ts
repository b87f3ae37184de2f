import { hasBytes } from "@gil-ts/codec";
import { type FileFormat, option } from "@gil-ts/core";

export const fileFormat: FileFormat = {
  name: "jpeg",
  extensions: ["jpg", "jpeg", "jpe", "jfif"],
  mimeType: "image/jpeg",
  detect: (firstBytes) => hasBytes(firstBytes, [0xff, 0xd8, 0xff]),
};

export const quality = /* @__PURE__ */ option.integer({
  summary: "from 1, the smallest, to 100, the most faithful",
  min: 1,
  max: 100,
  default: 80,
});
