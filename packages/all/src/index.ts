export { createGil } from "@gil-ts/pipeline";
export { gil, type Pipeline, plugins } from "./gil.js";
