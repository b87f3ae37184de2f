import { gray8, type Reduction, type Region, type Size, type View, virtualView } from "@gil-ts/core";
import type { Step } from "../steps/flags.js";
import { isTurn } from "../steps/geometry.js";

/** The first step that does more than turn or mirror the picture. Only that one can be given a reduced image. */
export const firstRealStep = (steps: readonly Step[]) => steps.find((step) => !isTurn(step));

/** The least size to read. It is square, since the file's orientation is not known yet. */
export function leastSize(steps: readonly Step[]): Size | undefined {
  const step = firstRealStep(steps);
  const least = step?.operation.atLeast(step.options);
  const side = least && Math.max(least.width ?? 0, least.height ?? 0);
  return side === undefined ? undefined : { width: side, height: side };
}

/** A stand-in for the stored image. Turned as that is, it shows where the first pixel and the first row have gone. */
export function compass(): View {
  return virtualView(gray8, 3, 2, (x, y) => ({ gray: x + y }));
}

/** The part of a reduced and turned image that the picture fills. The overhang is opposite the first stored pixel. */
export function contentOf(image: Size, { by, from }: Reduction, turned: View): Region {
  const [width, height] =
    turned.width === 3 ? [from.width / by, from.height / by] : [from.height / by, from.width / by];
  const first = [...turned.pixels()].findIndex(({ gray }) => gray === 0);
  return {
    x: first % turned.width === 0 ? 0 : image.width - width,
    y: first < turned.width ? 0 : image.height - height,
    width,
    height,
  };
}
