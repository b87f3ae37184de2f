export { createGil } from "./create-gil.js";
export type { LazyFormat } from "./formats.js";
export type { Step } from "./recipe.js";
export type { Gil, Pipeline, Plugin } from "./types/pipeline.js";
export type { ImageResult, InputInfo, PipelineInput, PipelineOptions, ResultInfo } from "./types/values.js";
