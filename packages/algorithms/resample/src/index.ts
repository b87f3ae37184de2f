import type { Operation } from "@gil-ts/core";
import { resizeOperation } from "./resize.js";
import { thumbnailOperation } from "./thumbnail.js";

export type { Fit } from "./resize/geometry.js";
export type { Filter } from "./resize/weights.js";
export { type ResizeOptions, resize, resizeOperation } from "./resize.js";
export { thumbnail, thumbnailOperation } from "./thumbnail.js";

export const operations: readonly Operation[] = [resizeOperation, thumbnailOperation];
