export * from "./rows/fixed";
export * from "./rows/floats";
export * from "./rows/median";
export * from "./rows/samples";
