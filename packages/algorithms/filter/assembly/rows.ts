export * from "./rows/floats";
export * from "./rows/gaussian";
export * from "./rows/median";
export * from "./rows/samples";
