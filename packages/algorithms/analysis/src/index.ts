import type { Operation } from "@gil-ts/core";

export { addComparisons, type Comparison, compare } from "./compare.js";
export { type DifferenceOptions, difference } from "./difference.js";
export { addHistograms, type Histogram, type HistogramOptions, histogram, luminosityHistogram } from "./histogram.js";

export const operations: readonly Operation[] = [];
