export * from "./resize/bytes";
export * from "./resize/floats";
