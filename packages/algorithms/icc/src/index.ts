import type { Operation } from "@gil-ts/core";
import { srgbOperation } from "./to-srgb.js";

export { type ConvertProfileOptions, convertProfile } from "./convert-profile.js";
export { isSrgb } from "./is-srgb.js";
export type { Profile } from "./profile.js";
export { srgbOperation, toSrgb } from "./to-srgb.js";
export type { Intent } from "./transform.js";

export const operations: readonly Operation[] = [srgbOperation];
