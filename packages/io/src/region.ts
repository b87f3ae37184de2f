import { GilError, type Region, type Size } from "@gil-ts/core";

export function checkRegion(region: Region, image: Size): void {
  if (typeof region !== "object" || region === null)
    throw new GilError("INVALID_ARGUMENT", "A region must be { x, y, width, height } in whole pixels.");
  const { x, y, width, height } = region;
  const whole = [x, y, width, height].every((value) => Number.isInteger(value) && value >= 0);
  if (whole && x + width <= image.width && y + height <= image.height) return;
  throw new GilError(
    "INVALID_ARGUMENT",
    `The region ${width}×${height} at (${x}, ${y}) is not inside the ${image.width}×${image.height} image.`,
  );
}
