// Repeats a pattern over an area of any size, in a fixed amount of memory.
import {
  copyPixels,
  createImage,
  type MutableView,
  type PixelFormat,
  type Point,
  type Size,
  type View,
} from "@gil-ts/core";

/** The size of a sheet: small enough for the processor's cache, and large enough that filling one takes few calls. */
const SHEET_BYTES = 256 * 1024;

/** An image in which `repeated` puts together the pieces of an area of up to this size. */
export function createSheet(pixelFormat: PixelFormat, area: Size): MutableView {
  const pixels = Math.ceil((8 * SHEET_BYTES) / pixelFormat.bitsPerPixel);
  const width = Math.min(area.width, pixels);
  return createImage(pixelFormat, width, Math.min(area.height, Math.floor(pixels / width)));
}

/** The remainder from 0 up to `period`, for negative numbers too. */
const wrapped = (value: number, period: number): number => ((value % period) + period) % period;

/** Along one axis, the one or two runs of the pattern that make up its first period from `phase` on. */
function runsOf(phase: number, period: number, length: number): [from: number, to: number, length: number][] {
  const [total, first] = [Math.min(period, length), Math.min(period - phase, length)];
  return first < total
    ? [
        [phase, 0, first],
        [0, first, total - first],
      ]
    : [[phase, 0, first]];
}

/** Copies one period and then doubles it, so that a tiny pattern takes few calls. */
function fillWith(pattern: View, phase: Point, piece: MutableView): void {
  for (const [fromY, y, height] of runsOf(phase.y, pattern.height, piece.height)) {
    for (const [fromX, x, width] of runsOf(phase.x, pattern.width, piece.width))
      copyPixels(pattern.subimage(fromX, fromY, width, height), piece.subimage(x, y, width, height));
  }
  const rows = Math.min(pattern.height, piece.height);
  for (let done = pattern.width; done < piece.width; done *= 2) {
    const width = Math.min(done, piece.width - done);
    copyPixels(piece.subimage(0, 0, width, rows), piece.subimage(done, 0, width, rows));
  }
  for (let done = rows; done < piece.height; done *= 2) {
    const height = Math.min(done, piece.height - done);
    copyPixels(piece.subimage(0, 0, piece.width, height), piece.subimage(0, done, piece.width, height));
  }
}

/**
 * The pieces of an area that is covered by copies of `pattern`, one of which has its corner at `origin`. Each piece is a
 * view of `sheet`, and is valid until the next.
 */
export function* repeated(
  pattern: View,
  origin: Point,
  area: Size,
  sheet: MutableView,
): Generator<[piece: View, x: number, y: number], void> {
  for (let y = 0; y < area.height; y += sheet.height) {
    for (let x = 0; x < area.width; x += sheet.width) {
      const piece = sheet.subimage(
        0,
        0,
        Math.min(sheet.width, area.width - x),
        Math.min(sheet.height, area.height - y),
      );
      fillWith(pattern, { x: wrapped(x - origin.x, pattern.width), y: wrapped(y - origin.y, pattern.height) }, piece);
      yield [piece, x, y];
    }
  }
}
