import { type ColorSpace, gray, rgb, sameBase } from "./color-space.js";

/** Whether a conversion needs no arithmetic: each colour is the source's own or its gray, and a new alpha is opaque. */
export function picksColors(from: ColorSpace, to: ColorSpace): boolean {
  if (from.colors.includes("alpha") && !to.colors.includes("alpha")) return false;
  return sameBase(from, to) || (sameBase(from, gray) && sameBase(to, rgb));
}

/** For each colour of `to`, the index of the one that it is taken from, or -1 for a new alpha. */
export function picksOf({ colors }: ColorSpace, to: ColorSpace): number[] {
  return to.colors.map((color) => colors.indexOf(color === "alpha" || colors.includes(color) ? color : "gray"));
}
