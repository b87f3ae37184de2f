import { GilError } from "../error.js";
import type { OperationPlan, RowPlan } from "./plan.js";
import type { Header } from "./reader.js";
import type { RowStage } from "./row-stage.js";
import { imageFor } from "./run-plan.js";

function fillingStage(plan: RowPlan): RowStage {
  const { header } = plan;
  let top = 0;
  return {
    header,
    push(rows) {
      const target = imageFor({ ...header, height: rows.height });
      if (plan.fill(rows, target, top) instanceof Promise)
        throw new GilError("UNSUPPORTED", "A stage cannot wait for a promise. Run this Operation in a pipeline.");
      top += rows.height;
      return [target];
    },
  };
}

/** A plan for an image with the header `input` as a stage, if it can run on a stream. */
export function stageOf(plan: OperationPlan, input: Header): RowStage | undefined {
  const { header } = plan;
  if (!header || header.width === 0 || header.height === 0 || plan.needs === "image") return undefined;
  if (plan.needs === "row") return fillingStage(plan);
  if (plan.needs === "view") {
    const unchanged = `${plan.matrix}` === "1,0,0,1,0,0" && header.width === input.width;
    return unchanged && header.height === input.height ? { header, push: (rows) => [rows] } : undefined;
  }
  const stage = plan.stage();
  return { header, skip: stage.skip, push: (rows) => stage.push(rows), close: () => stage.close?.() };
}
