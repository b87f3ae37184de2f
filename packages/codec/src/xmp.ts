import type { Orientation } from "@gil-ts/core";
import { latin1Text } from "./bytes.js";
import { orientationOf } from "./exif.js";

/** The orientation that an XMP packet states, as an attribute or as an element. It counts only if the file has no other. */
export function xmpOrientation(xmp: Uint8Array): Orientation | undefined {
  return orientationOf(Number(/tiff:Orientation\s*(?:=\s*["']|>)\s*(\d)\b/.exec(latin1Text(xmp))?.[1]));
}
