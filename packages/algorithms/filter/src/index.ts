import type { Operation } from "@gil-ts/core";
import { boxBlurOperation } from "./box-blur.js";
import { convolveOperation } from "./convolve.js";
import { blurOperation } from "./gaussian-blur.js";
import { gradientOperation } from "./gradient.js";
import { medianOperation } from "./median.js";
import { closeOperation, dilateOperation, erodeOperation, openOperation } from "./morphology.js";
import { sharpenOperation } from "./unsharp-mask.js";

export { type BoxBlurOptions, boxBlur, boxBlurOperation } from "./box-blur.js";
export {
  convolve,
  convolveColumns,
  convolveOperation,
  convolveRows,
  convolveSeparable,
  correlate,
  correlateColumns,
  correlateRows,
  correlateSeparable,
  type KernelOptions,
  type LineKernelOptions,
  type SeparableKernelOptions,
} from "./convolve.js";
export { blurOperation, type GaussianBlurOptions, gaussianBlur } from "./gaussian-blur.js";
export {
  type GradientMagnitudeOptions,
  type GradientOperator,
  type GradientOptions,
  gradientMagnitude,
  gradientOperation,
  xGradient,
  yGradient,
} from "./gradient.js";
export { type MedianOptions, median, medianOperation } from "./median.js";
export {
  close,
  closeOperation,
  dilate,
  dilateOperation,
  erode,
  erodeOperation,
  type MorphologyOptions,
  open,
  openOperation,
} from "./morphology.js";
export { sharpenOperation, type UnsharpMaskOptions, unsharpMask } from "./unsharp-mask.js";
export type { Edge } from "./window/edge.js";

export const operations: readonly Operation[] = [
  blurOperation,
  boxBlurOperation,
  sharpenOperation,
  medianOperation,
  convolveOperation,
  gradientOperation,
  erodeOperation,
  dilateOperation,
  openOperation,
  closeOperation,
];
