// Every Operation of every algorithm package, as a step.
import * as analysis from "@gil-ts/analysis";
import * as color from "@gil-ts/color";
import { imageBytes, type Operation, type View } from "@gil-ts/core";
import * as draw from "@gil-ts/draw";
import * as filter from "@gil-ts/filter";
import * as icc from "@gil-ts/icc";
import * as resample from "@gil-ts/resample";
import { sizeText } from "../units.js";
import { fieldsOf, type Options } from "./fields.js";
import { lastArgument, literal } from "./literal.js";
import type { StepDefinition } from "./step.js";

interface AlgorithmPackage {
  readonly operations: readonly Operation[];
}

const PACKAGES: Record<string, AlgorithmPackage> = { resample, filter, analysis, color, draw, icc };

/** The functions that are not named as their Operations are. */
const FUNCTIONS: Record<string, string | undefined> = {
  blur: "gaussianBlur",
  gradient: "gradientMagnitude",
  margin: "addMargins",
  sharpen: "unsharpMask",
};

/** A call of the plain function, as one would write it, or failing that of the Operation. */
function codeFor(operation: Operation, origin: string, exported: AlgorithmPackage): StepDefinition["code"] {
  if (operation.name === "thumbnail") {
    return ({ reduction }, use) => `${use(origin, "thumbnail")}(view, ${literal(reduction)})`;
  }
  if (operation.name === "srgb") return (_, use) => `await ${use(origin, "toSrgb")}(view)`;
  const camelCase = operation.name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  const plain = FUNCTIONS[operation.name] ?? camelCase;
  if (plain in exported) return (options, use) => `${use(origin, plain)}(view${lastArgument(options)})`;
  return (options, use) => `await ${use(origin, `${camelCase}Operation`)}.apply(view${lastArgument(options)})`;
}

const MAX_RESULT_BYTES = 1e9;

/** One zero too many in a width would otherwise take the whole tab down. A stage knows its size without the work. */
function checkSize(operation: Operation, { width, height, pixelFormat, metadata }: View, options: Options): void {
  const stage = operation.stage({ width, height, pixelFormat, metadata }, options);
  if (!stage) return;
  stage.close?.();
  const result = stage.header;
  if (imageBytes(result.pixelFormat, result.width, result.height) <= MAX_RESULT_BYTES) return;
  const limit = sizeText(MAX_RESULT_BYTES);
  throw new Error(`${result.width} × ${result.height} pixels would take more than the ${limit} that this page allows.`);
}

export const operationSteps: readonly StepDefinition[] = Object.entries(PACKAGES).flatMap(([origin, exported]) =>
  exported.operations.map((operation) => ({
    kind: { name: operation.name, summary: operation.summary, origin, fields: fieldsOf(operation.options) },
    schema: operation.options,
    apply(view, options) {
      checkSize(operation, view, options);
      return operation.apply(view, options);
    },
    code: codeFor(operation, origin, exported),
  })),
);
