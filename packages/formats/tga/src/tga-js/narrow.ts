import { storeHighColor } from "../colors.js";
import { declaresAlpha, type TgaFile } from "../open.js";

/** With no attribute bits declared, a fourth byte that is zero in every pixel is padding. */
function fillUnusedAlpha(rgba: Uint8Array): void {
  for (let at = 3; at < rgba.length; at += 4) if (rgba[at] !== 0) return;
  for (let at = 3; at < rgba.length; at += 4) rgba[at] = 255;
}

/** Turns what `decodeRgba` gave into the file's own pixel format, in place: no pixel grows, so none is overtaken. */
export function narrow(bytes: Uint8Array, { header, info }: TgaFile): void {
  const { imageType, bitsPerPixel, colorMap } = header;
  const { hasAlpha } = info.pixelFormat;
  const size = info.pixelFormat.bitsPerPixel / 8;

  if (imageType !== "trueColor") {
    // An index below the first wraps to beyond the palette's end, where it is reported like any other without an entry.
    const first = imageType === "colorMapped" && colorMap ? colorMap.first : 0;
    for (let from = 0, to = 0; from < bytes.length; from += 4, to += size) {
      const word = (bytes[from] | (bytes[from + 3] << 8)) - first;
      bytes[to] = word;
      if (size === 2) bytes[to + 1] = word >> 8;
    }
  } else if (bitsPerPixel <= 16) {
    for (let from = 0, to = 0; from < bytes.length; from += 4, to += size) {
      storeHighColor(bytes[from] | (bytes[from + 3] << 8), bytes, to, hasAlpha);
    }
  } else if (!hasAlpha) {
    for (let from = 0, to = 0; from < bytes.length; from += 4, to += size) {
      bytes[to] = bytes[from];
      bytes[to + 1] = bytes[from + 1];
      bytes[to + 2] = bytes[from + 2];
    }
  } else if (!declaresAlpha(header, info.details?.extension)) fillUnusedAlpha(bytes);
}
