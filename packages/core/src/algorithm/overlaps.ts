import { shareMemory } from "../loop/overlap.js";
import { untyped } from "../view/any-view.js";
import type { View } from "../view/view.js";

/** Whether writing to one view might change the other. The pixel algorithms ask this themselves. */
export function mayOverlap(a: View, b: View): boolean {
  return shareMemory(untyped(a).source, untyped(b).source);
}
