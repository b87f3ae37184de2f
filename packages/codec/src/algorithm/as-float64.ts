import { asFloat64 as coreAsFloat64, type PixelFormat } from "@gil-ts/core";

/**
 * A format in which any format's values are held unchanged, and from which they round and saturate back. Core does the
 * work, and it is declared here too so that this package's API report keeps the signature that programs rely on.
 */
export function asFloat64(input: PixelFormat): PixelFormat {
  return coreAsFloat64(input);
}
