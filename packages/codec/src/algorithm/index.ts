export { alphaWeighting, invisibleAlpha } from "./alpha.js";
export { type BandFilter, bandStage } from "./band-filter.js";
export { backgroundOption, colorIn, type Paint, paintOption } from "./color.js";
export { apartFrom, applyStage, checkSides, checkView, type Into, type Result, targetFor } from "./result.js";
export { asFloat64, filterStage, type RowFilter } from "./row-filter.js";
