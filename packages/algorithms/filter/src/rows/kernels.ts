import { type Kernels, kernelPool } from "@gil-ts/codec/kernels";
import { instantiate } from "../generated/rows.js";

type Median = "medianSteps" | "medianCount" | "medianRow";
type Samples = "widen" | "narrow" | "premultiply";
type Floats = "sumFloats" | "combine" | "slide" | "sharpen" | "magnitude" | "medianOfNine" | "nanToInfinity";

export const borrowKernels = /* @__PURE__ */ kernelPool(instantiate<Kernels<"blurRows" | Median | Samples | Floats>>);
