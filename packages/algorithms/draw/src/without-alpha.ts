import type { cmyk, gray, PixelFormat, rgb, SampleFormat } from "@gil-ts/core";

interface OpaqueSpaces {
  grayAlpha: typeof gray;
  rgba: typeof rgb;
  cmyka: typeof cmyk;
}

/** The format that `flatten` gives: exact for gray, RGB and CMYK in whole samples, and for formats without alpha. */
export type WithoutAlpha<F extends PixelFormat> = F extends unknown
  ? "alpha" extends keyof F["channels"]
    ? [F["colorSpace"]["name"], F["storage"]] extends [infer Name extends keyof OpaqueSpaces, "samples"]
      ? SampleFormat<OpaqueSpaces[Name], F["channels"][Exclude<keyof F["channels"], "alpha">]>
      : PixelFormat
    : F
  : never;
