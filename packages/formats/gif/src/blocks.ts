// The constants of the GIF89a specification, whose sections the comments of this package cite.

export const EXTENSION_INTRODUCER = 0x21;
export const IMAGE_SEPARATOR = 0x2c;
export const TRAILER = 0x3b;

export const PLAIN_TEXT_LABEL = 0x01;
export const GRAPHIC_CONTROL_LABEL = 0xf9;
export const COMMENT_LABEL = 0xfe;
export const APPLICATION_LABEL = 0xff;

export const COLOR_TABLE_FLAG = 0x80;
export const INTERLACE_FLAG = 0x40;

/** The disposal methods (section 23). */
export const DO_NOT_DISPOSE = 1;
export const RESTORE_BACKGROUND = 2;
export const RESTORE_PREVIOUS = 3;

export const MAX_SUB_BLOCK = 255;
export const MAX_UINT16 = 0xffff;
export const MAX_CODE_BITS = 12;
export const MAX_CODES = 1 << MAX_CODE_BITS;
/** Delays are stored in hundredths of a second. */
export const MILLISECONDS_PER_TICK = 10;

/** The alpha of an opaque rgba8 pixel that is packed into 32 bits. A transparent one is all zeros. */
export const OPAQUE = 0xff000000;

/** The bytes of the colour table that a descriptor's packed fields announce. */
export const colorTableBytes = (fields: number) => (fields & COLOR_TABLE_FLAG ? 3 * (2 << (fields & 7)) : 0);
