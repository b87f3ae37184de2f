import {
  cmyk8,
  cmyk16,
  cmyka8,
  cmyka16,
  type FileFormat,
  gray1,
  gray8,
  gray16,
  grayAlpha8,
  grayAlpha16,
  rgb8,
  rgb16,
  rgba8,
  rgba16,
} from "@gil-ts/core";

export const HASH = 0x23;
export const ZERO = 0x30;
export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;

/** Space, and tab through carriage return, as C's isspace has it. */
export const isSpace = (byte: number) => byte === 0x20 || (byte >= 0x09 && byte <= CARRIAGE_RETURN);

export const fileFormat: FileFormat = {
  name: "pnm",
  extensions: ["pnm", "pbm", "pgm", "ppm", "pam"],
  mimeType: "image/x-portable-anymap",
  detect: ([p, digit, next]) => p === 0x50 && digit > ZERO && digit <= ZERO + 7 && (isSpace(next) || next === HASH),
};

/** PAM's tuple types, each with its pixel format in 8 and 16 bits. */
export const TUPLE_TYPES = {
  GRAYSCALE: [gray8, gray16],
  GRAYSCALE_ALPHA: [grayAlpha8, grayAlpha16],
  RGB: [rgb8, rgb16],
  RGB_ALPHA: [rgba8, rgba16],
  CMYK: [cmyk8, cmyk16],
  CMYK_ALPHA: [cmyka8, cmyka16],
} as const;

export const pixelFormats = [gray1, .../* @__PURE__ */ Object.values(TUPLE_TYPES).flat()];
