import type { GilError, Region, Size } from "@gil-ts/core";
import { invalid } from "./errors.js";

function notInside({ x, y, width, height }: Region, image: Size): GilError {
  return invalid(
    `The region ${width}×${height} at (${x}, ${y}) is not inside the ${image.width}×${image.height} image.`,
  );
}

/** For a region that is known to be of whole pixels, as an option that has passed its schema is. */
export function checkInside(region: Region, image: Size): void {
  if (region.x + region.width > image.width || region.y + region.height > image.height) throw notInside(region, image);
}

export function checkRegion(region: Region, image: Size): void {
  if (typeof region !== "object" || region === null)
    throw invalid("A region must be { x, y, width, height } in whole pixels.");
  const { x, y, width, height } = region;
  if (![x, y, width, height].every((value) => Number.isInteger(value) && value >= 0)) throw notInside(region, image);
  checkInside(region, image);
}
