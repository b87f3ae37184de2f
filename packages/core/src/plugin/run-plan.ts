import { copyPixels } from "../algorithm/copy.js";
import { GilError, invalidArgument } from "../error.js";
import { createImage, type Image, imageBytes } from "../image/image.js";
import type { MutableView, View } from "../view/view.js";
import type { OperationPlan, StagePlan } from "./plan.js";
import type { Header } from "./reader.js";

/** The most that a typed array holds on Node 20. */
const MAX_IMAGE_BYTES = 2 ** 32;

/** A new image for an algorithm's result. It throws LIMIT if that is over 4 GiB, so that every runtime agrees. */
export function imageFor({ pixelFormat, width, height, metadata }: Header): Image {
  if (Math.max(width, height) < 2 ** 31 && imageBytes(pixelFormat, width, height) <= MAX_IMAGE_BYTES)
    return createImage(pixelFormat, width, height, { metadata });
  throw new GilError(
    "LIMIT",
    `A result of ${width}×${height} ${pixelFormat.name} pixels is too large to hold in memory.`,
  );
}

function runStage(plan: StagePlan, source: View, target: MutableView | undefined): View {
  if (target?.width === 0 || target?.height === 0) return target;
  const stage = plan.stage();
  const { skip = 0 } = stage;
  let top = 0;
  try {
    for (const rows of stage.push(source.subimage(0, skip, source.width, source.height - skip))) {
      if (rows.height === 0 && source.height > 0) continue;
      if (!target) return rows;
      copyPixels(rows, target.subimage(0, top, rows.width, rows.height));
      top += rows.height;
    }
  } finally {
    stage.close?.();
  }
  if (target) return target;
  throw invalidArgument("A stage whose plan has no header must yield its result.");
}

/**
 * Runs a plan on a whole view, so that an algorithm in memory and in a stream is one piece of code. It fills `target`,
 * which has the plan's header. Without one it gives a new image, or a view of the source where that will do.
 */
export function runPlan(plan: OperationPlan, source: View, target?: MutableView): View | Promise<View> {
  if (plan.needs === "view") {
    const view = plan.transform(source);
    if (target) copyPixels(view, target);
    return target ?? view;
  }
  if (plan.needs !== "row") return runStage(plan, source, target ?? (plan.header && imageFor(plan.header)));
  const result = target ?? imageFor(plan.header);
  const filling = plan.fill(source, result, 0);
  return filling instanceof Promise ? filling.then(() => result) : result;
}
