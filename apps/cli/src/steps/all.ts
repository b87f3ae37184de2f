import { operations as analysis } from "@gil-ts/analysis";
import { operations as color } from "@gil-ts/color";
import { createRegistry, type Registry } from "@gil-ts/core";
import { operations as draw } from "@gil-ts/draw";
import { operations as filter } from "@gil-ts/filter";
import { operations as icc } from "@gil-ts/icc";
import { operations as resample } from "@gil-ts/resample";
import { geometry } from "./geometry.js";
import { pixelStep } from "./pixel.js";

/** A registry with the built-in Operations after its own. */
export function withSteps(registry: Registry): Registry {
  return createRegistry([
    registry,
    ...geometry,
    pixelStep(registry),
    ...resample,
    ...filter,
    ...analysis,
    ...color,
    ...icc,
    ...draw,
  ]);
}
