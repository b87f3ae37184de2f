import { GilError, type Region } from "@gil-ts/core";
import { cropRows, tryApplyToRows, upright } from "@gil-ts/io";
import { loaded, type Picture, pictureOf, withPicture } from "../picture/input.js";
import { writePicture } from "../picture/output.js";
import type { ReadFlags } from "../read-flags.js";
import type { Step } from "../steps/flags.js";
import { crop, isTurn } from "../steps/geometry.js";
import type { Surroundings } from "../surroundings.js";
import type { Plan } from "./plan.js";
import { compass, contentOf, firstRealStep } from "./reduction.js";

/** Streams a step if it can, and otherwise loads the picture for it. `name` goes in front of its errors. */
async function applied(
  picture: Picture,
  step: Step,
  name: string,
  flags: ReadFlags,
  content?: Region,
): Promise<Picture> {
  const { operation, options } = step;
  const named = async <T>(work: () => T | Promise<T>) => {
    try {
      return await work();
    } catch (error) {
      throw error instanceof GilError ? new GilError(error.code, `${name}: ${error.message}`) : error;
    }
  };
  // On a picture that is loaded these cost nothing, and leave it loaded for the steps that follow.
  if (!picture.view || !(operation === crop || isTurn(step))) {
    const { x, y, width, height } = options as Record<keyof Region, number>;
    const rows = await named(() =>
      operation === crop
        ? cropRows(picture.rows, { x, y, width, height })
        : tryApplyToRows(picture.rows, operation, options, content),
    );
    if (rows) return { rows };
  }
  const view = await loaded(picture, name, flags);
  return pictureOf(await named(() => operation.apply(view, options, content)));
}

export function convertFile(
  input: string,
  output: string,
  { reading, steps, writing }: Plan,
  surroundings: Surroundings,
): Promise<void> {
  const { flags } = reading;
  return withPicture(input, reading, surroundings, async (first, { metadata, reduced }) => {
    let picture = first;
    let turned = flags.orient ? upright(compass().withMetadata(metadata)) : compass();
    for (const step of steps) {
      if (isTurn(step)) turned = await step.operation.apply(turned, step.options);
      const content =
        reduced && step === firstRealStep(steps) ? contentOf(picture.rows.info, reduced, turned) : undefined;
      picture = await applied(picture, step, `${input}: --${step.operation.name}`, flags, content);
    }
    // While rows stream, reading already shows how far the work has got.
    const progress: Surroundings["progress"] = (label, done) => picture.view && surroundings.progress(label, done);
    await writePicture(output, picture.rows, writing, { ...surroundings, progress });
  });
}
