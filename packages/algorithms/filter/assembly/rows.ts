export * from "./rows/floats";
export { blurRows } from "./rows/gaussian";
export * from "./rows/median";
export * from "./rows/samples";
