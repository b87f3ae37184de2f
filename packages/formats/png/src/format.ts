import { hasBytes } from "@gil-ts/codec";
import type { defineFormat, FileFormat } from "@gil-ts/core";

export const SIGNATURE = "\x89PNG\r\n\x1a\n";

export const fileFormat: FileFormat = {
  name: "png",
  extensions: ["png"],
  mimeType: "image/png",
  // The rest of the signature is there to show a transfer as text, which the header reports as such.
  detect: (firstBytes) => hasBytes(firstBytes, "\x89PNG"),
};

/** `defineFormat` without the checks that help a plugin's author, which every page that shows a PNG would download. */
export const formatTag: typeof defineFormat = (definition) => Object.freeze({ backend: "default", ...definition });
