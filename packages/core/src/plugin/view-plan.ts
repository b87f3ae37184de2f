import { invalidArgument } from "../error.js";
import { untyped } from "../view/any-view.js";
import { virtualView } from "../view/source-views.js";
import type { View } from "../view/view.js";
import type { ViewPlan } from "./plan.js";
import type { Header } from "./reader.js";

/**
 * The plan of an algorithm that only crops, flips, turns or sets metadata, by the methods of a view. Its traits are
 * read off what `transform` does. Without `transform`, it is the plan that changes nothing.
 */
export function viewPlan(input: Header, transform: (view: View) => View = (view) => view): ViewPlan {
  const blank = virtualView(input.pixelFormat, input.width, input.height, () => ({}));
  const { source, frame, pixelFormat, width, height, metadata } = untyped(
    transform(blank.withMetadata(input.metadata ?? {})),
  );
  const { origin, xStep, yStep } = frame;
  if (source !== untyped(blank).source || Math.abs(xStep.x * yStep.y - xStep.y * yStep.x) !== 1)
    throw invalidArgument("The function of viewPlan may only crop, flip, turn and set metadata.");
  // The centre of the pixel at the frame's origin goes to the centre of the result's first pixel.
  const offset = ({ x, y }: typeof xStep) => 0.5 - x * (origin.x + 0.5) - y * (origin.y + 0.5);
  return {
    needs: "view",
    effect: "move",
    header: { pixelFormat, width, height, metadata },
    matrix: [xStep.x, yStep.x, xStep.y, yStep.y, offset(xStep), offset(yStep)],
    transform,
  };
}
