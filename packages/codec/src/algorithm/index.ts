export { alphaWeighting, invisibleAlpha } from "./alpha.js";
export { apartFrom, applyStage, checkSides, checkView, type Into, type Result, targetFor } from "./result.js";
export { asFloat64, filterStage, type RowFilter } from "./row-filter.js";
