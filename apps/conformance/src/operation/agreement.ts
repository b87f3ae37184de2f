// The checks that need no plan: the ways to run an Operation agree with each other.
import { GilError, type Header } from "@gil-ts/core";
import { attempt, during, ensure } from "../case.js";
import { ensureSamePixels, sizeOf } from "../compare.js";
import { toBand, viewsOf } from "../pictures.js";
import { streamed } from "./streamed.js";
import type { Check, Subject } from "./subject.js";

const stageFor = ({ operation, headerOf, values }: Subject, input: Header) =>
  operation.stage(headerOf(input), values());

export const agreementChecks: Record<string, Check> = {
  "the input is left unchanged": {
    async run({ apply }, picture) {
      const copy = toBand(picture);
      await apply(picture);
      ensureSamePixels(picture, copy);
    },
  },

  "the same result twice": {
    async run({ apply }, picture) {
      ensureSamePixels(await apply(toBand(picture)), await apply(toBand(picture)));
    },
  },

  "every kind of view": {
    async run({ apply }, picture) {
      const expected = await apply(toBand(picture));
      for (const [kind, view] of viewsOf(picture))
        await during(`a ${kind} view`, async () => ensureSamePixels(await apply(view), expected, 1));
    },
  },

  "tiny images": {
    async run({ apply }, picture) {
      for (const tiny of [0, 1, 2].flatMap((side) => [
        picture.subimage(0, 0, side, side),
        picture.subimage(0, 0, 5, side),
      ])) {
        const outcome = await attempt(() => apply(tiny));
        if ("error" in outcome)
          ensure(outcome.error instanceof GilError, `an image or a GilError for ${sizeOf(tiny)}`, outcome.error);
      }
    },
  },

  streaming: {
    applies: (subject, input) => subject.operation.rowwise || hasStage(subject, input),
    async run(subject, picture) {
      const expected = await subject.apply(toBand(picture));
      if (subject.operation.rowwise) {
        await during("rows 4 to 8 alone", async () =>
          ensureSamePixels(
            await subject.apply(picture.subimage(0, 4, picture.width, 5)),
            expected.subimage(0, 4, expected.width, 5),
            1,
          ),
        );
      }
      for (const step of hasStage(subject, picture) ? [1, 5, picture.height] : []) {
        const stage = stageFor(subject, picture);
        ensure(stage, "a stage, as before", "none");
        await during(`its stage, ${step} rows at a time`, () =>
          ensureSamePixels(streamed(stage, stage.header, picture, step), expected, 1),
        );
      }
    },
  },
};

function hasStage(...given: Parameters<typeof stageFor>): boolean {
  const stage = stageFor(...given);
  stage?.close?.();
  return stage !== undefined;
}
