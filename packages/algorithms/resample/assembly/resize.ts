export { premultiply } from "@gil-ts/codec/assembly/shared/alpha";
export * from "./resize/bytes";
export * from "./resize/floats";
