// The Quite OK Image format, version 1.0.

export const MAGIC = "qoif";
export const HEADER_BYTES = 14;
export const END = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 1);

// A chunk starts with one of two whole bytes, or else with a tag in its top two bits.
export const OP_RGB = 0xfe;
export const OP_RGBA = 0xff;
export const OP_INDEX = 0x00;
export const OP_DIFF = 0x40;
export const OP_LUMA = 0x80;
export const OP_RUN = 0xc0;

export const LONGEST_CHUNK = 5;
export const LONGEST_RUN = 62;

/** A pixel as one number, with red in the lowest byte. Each channel wraps around. */
export const pack = (red, green, blue, alpha) =>
  (red & 255) | ((green & 255) << 8) | ((blue & 255) << 16) | (alpha << 24);

/** What both sides take for the pixel before the first. */
export const OPAQUE_BLACK = pack(0, 0, 0, 255);

/** A pixel's place among the 64 that both sides remember. */
export const slotOf = (pixel) =>
  ((pixel & 255) * 3 + ((pixel >> 8) & 255) * 5 + ((pixel >> 16) & 255) * 7 + (pixel >>> 24) * 11) % 64;
