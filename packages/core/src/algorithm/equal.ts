import { runJob } from "../loop/run.js";
import type { Step } from "../loop/step.js";
import { type CompatibleFormat, checkCompatible } from "../pixel/compatibility.js";
import { untyped } from "../view/any-view.js";
import type { FormatOf, View } from "../view/view.js";

const equalStep: Step = {
  key: "equal",
  callbacks: [],
  anyOrder: true,
  run(e, [a, b]) {
    for (const [color, value] of a.entries()) e.stopUnlessEqual(value, b[color]);
    return [];
  },
};

/** Whether two compatible views have the same size and pixels. NaN equals NaN. */
export function equalPixels<V extends View>(
  first: V,
  second: View & { readonly pixelFormat: CompatibleFormat<FormatOf<NoInfer<V>>> },
): boolean {
  const [a, b] = [untyped(first), untyped(second)];
  checkCompatible(a.pixelFormat, b.pixelFormat, "Use colorConverted on one to compare them.");
  return a.width === b.width && a.height === b.height && !runJob({ step: equalStep, inputs: [a, b] });
}
