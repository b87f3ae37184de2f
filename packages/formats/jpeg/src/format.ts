import { hasBytes } from "@gil-ts/codec";
import { type FileFormat, option } from "@gil-ts/core";
import { COM, isApplication, SOF0, SOI } from "./segments.js";

/** Stray bytes may follow SOI. Two bytes are a weak signature, so a segment that leads to another must come next. */
function detect(bytes: Uint8Array): boolean {
  if (!hasBytes(bytes, [0xff, SOI])) return false;
  if (bytes[2] === 0xff) return true;
  const at = bytes.findIndex(
    (byte, index) => index > 1 && byte === 0xff && bytes[index + 1] >= SOF0 && bytes[index + 1] < 0xff,
  );
  if (at < 0 || at + 4 > bytes.length) return false;
  const next = at + 2 + ((bytes[at + 2] << 8) | bytes[at + 3]);
  // Of the first segments, only those with metadata can be longer than the bytes that are shown.
  return next < bytes.length ? bytes[next] === 0xff : isApplication(bytes[at + 1]) || bytes[at + 1] === COM;
}

export const fileFormat: FileFormat = {
  name: "jpeg",
  extensions: ["jpg", "jpeg", "jpe", "jfif"],
  mimeType: "image/jpeg",
  detect,
};

export const quality = /* @__PURE__ */ option.integer({
  summary: "from 1, the smallest, to 100, the most faithful",
  min: 1,
  max: 100,
  default: 80,
});
