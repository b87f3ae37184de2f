import type { Orientation } from "@gil-ts/core";
import { latin1Bytes, latin1Text } from "./bytes.js";
import { orientationOf } from "./exif.js";

// A property is an attribute or an element. It is known here by its customary prefix, which spares us an XML parser.

/** The properties that hold or announce a thumbnail, a video, a gain map, a depth map or an unedited original. */
const COMPANION =
  "(?:x[am]p:(?:Thumbnails|PageInfo)|G?Camera:(?:MotionPhoto|MicroVideo)|G?Container:Directory|(?:hdrgm|HDRGainMap|GDepth|GImage):)\\w*";

/** The orientation that an XMP packet states, as an attribute or as an element. It counts only if the file has no other. */
export function xmpOrientation(xmp: Uint8Array): Orientation | undefined {
  return orientationOf(Number(/tiff:Orientation\s*(?:=\s*["']|>)\s*(\d)\b/.exec(latin1Text(xmp))?.[1]));
}

/** A packet without its companions, in which those numeric properties of `values` that it has are replaced. */
export function truthfulXmp(xmp: Uint8Array, values: Record<string, number | string | undefined>): Uint8Array {
  // An element that is never closed takes the rest with it, so that no packet costs quadratic time.
  const companions = RegExp(
    `\\s${COMPANION}\\s*=\\s*(["'])[^]*?\\1|<(${COMPANION})\\b[^<>]*?(?:/>|>[^]*?(?:</\\2\\s*>|$))`,
    "g",
  );
  return latin1Bytes(
    latin1Text(xmp)
      .replace(companions, "")
      .replace(/([\s<](?:tiff|exif):(\w+)\s*(?:=\s*["']|>)\s*)([\d/.]+)/g, (_, start, name, old) => {
        return start + (values[name] ?? old);
      }),
  );
}
