import { directoryBytes, type Field, fileHeader, integerBytes } from "../directory-bytes.js";
import { TYPE } from "../field-types.js";

/** The header is given this much room, so that the choice of BigTIFF can wait until the file's size is known. */
export const HEADER_BYTES = 16;

/** Bands hold their samples that way. */
const littleEndian = true;

export function shorts(tag: number, values: readonly number[]): Field {
  return { tag, type: TYPE.SHORT, count: values.length, bytes: integerBytes(2, values, littleEndian) };
}

export function long(tag: number, value: number): Field {
  return { tag, type: TYPE.LONG, count: 1, bytes: integerBytes(4, [value], littleEndian) };
}

export function rational(tag: number, value: number): Field {
  const most = 2 ** 32 - 1;
  const denominator = Number.isInteger(value)
    ? 1
    : 10 ** Math.max(0, Math.min(6, Math.floor(Math.log10(most / value))));
  const numerator = Math.min(most, Math.max(1, Math.round(value * denominator)));
  return { tag, type: TYPE.RATIONAL, count: 1, bytes: integerBytes(4, [numerator, denominator], littleEndian) };
}

/**
 * The directories of all the pages, from `start` on, and the header that leads to them. They are BigTIFF if asked to
 * be, or if 32 bits cannot address them.
 */
export function chainOf(
  pages: readonly Field[][],
  start: number,
  bigTiff: boolean,
): { header: Uint8Array; directories: Uint8Array[] } {
  const variant = { bigTiff, littleEndian };
  let end = start;
  const directories = pages.map((fields, index) => {
    const directory = directoryBytes(fields, end, variant, index < pages.length - 1);
    end += directory.length;
    return directory;
  });
  return bigTiff || end < 2 ** 32 ? { header: fileHeader(start, variant), directories } : chainOf(pages, start, true);
}
