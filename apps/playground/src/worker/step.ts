import type { OptionSchema, View } from "@gil-ts/core";
import type { Shape, StepKind } from "../protocol.js";
import type { Use } from "./code.js";
import type { Options } from "./fields.js";

/** Something that can be done to a view, and the code that does the same. Both get checked options. */
export interface StepDefinition {
  readonly kind: StepKind;
  readonly schema: OptionSchema;
  apply(view: View, options: Options): View | Promise<View>;
  code(options: Options, use: Use): string;
}

export function shapeOf({ width, height, pixelFormat }: View): Shape {
  return { width, height, pixelFormat: pixelFormat.name, colors: pixelFormat.colorSpace.colors };
}
