import * as analysis from "@gil-ts/analysis";
import * as color from "@gil-ts/color";
import type { Operation } from "@gil-ts/core";
import * as draw from "@gil-ts/draw";
import * as filter from "@gil-ts/filter";
import * as icc from "@gil-ts/icc";
import { createGil, type Gil, type Pipeline as PipelineOf } from "@gil-ts/pipeline";
import * as resample from "@gil-ts/resample";
import { formats } from "./formats.js";

type OperationsIn<Module> = Module extends unknown ? Extract<Module[keyof Module], Operation> : never;

type BuiltIn =
  | (typeof formats)[number]
  | OperationsIn<typeof resample | typeof filter | typeof analysis | typeof color | typeof icc | typeof draw>
  | typeof analysis.histogramMeasurement
  | typeof analysis.statisticsMeasurement;

const createPlugins = () =>
  Object.freeze([
    ...formats,
    ...resample.operations,
    ...filter.operations,
    ...analysis.operations,
    ...color.operations,
    ...icc.operations,
    ...draw.operations,
    analysis.histogramMeasurement,
    analysis.statisticsMeasurement,
    // Each package's list holds the Operations that it exports, which a test checks.
  ]) as readonly BuiltIn[];

/** Every built-in format, Operation and Measurement. To add your own: `createGil([mine, ...plugins])`. */
export const plugins = /* @__PURE__ */ createPlugins();

/** Starts a pipeline with every built-in plugin. */
export const gil: Gil<BuiltIn> = /* @__PURE__ */ createGil(plugins);

/** What `gil` returns. */
export type Pipeline = PipelineOf<BuiltIn>;
