import { type Kernels, kernelPool } from "@gil-ts/codec/kernels";
import { instantiate } from "../generated/resize.js";

/** The functions of assembly/resize.ts. */
type Name =
  | "resizeBytes"
  | "bytesToFloats"
  | "wordsToFloats"
  | "floatsToBytes"
  | "floatsToWords"
  | "premultiply"
  | "floatsAcross"
  | "floatsDown";

export const borrowKernels = /* @__PURE__ */ kernelPool(instantiate<Kernels<Name>>);
