import type { Point } from "@gil-ts/core";

const METRES_PER_INCH = 0.0254;

function perInch(perMetre: number): number {
  // A file can only come near 300 dpi, and its writer may have rounded either way.
  const whole = Math.round(perMetre * METRES_PER_INCH);
  return whole > 0 && Math.abs(whole / METRES_PER_INCH - perMetre) < 1 ? whole : perMetre * METRES_PER_INCH;
}

/** Pixels per inch, from a header's pixels per metre. Zero means that the file does not say. */
export function densityOf(x: number, y: number): Point | undefined {
  return x > 0 && y > 0 ? { x: perInch(x), y: perInch(y) } : undefined;
}

/** The nearest value that a header can hold. */
export function pixelsPerMetre(pixelsPerInch: number): number {
  return Math.max(1, Math.min(Math.round(pixelsPerInch / METRES_PER_INCH), 2 ** 31 - 1));
}
