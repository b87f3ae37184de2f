import {
  cmyk8,
  copyPixels,
  createImage,
  GilError,
  gray1,
  gray8,
  gray16s,
  grayAlpha8,
  type Operation,
  type PixelFormat,
  type RowStage,
  rgb8,
  rgb16,
  rgb32f,
  rgb565,
  rgba8,
  type View,
} from "@gil-ts/core";
import { attempt, type Case, casesOf, describe, during, ensure, ensureRefused, hasCode, NotChecked } from "../case.js";
import { ensureSamePixels, sizeOf } from "../compare.js";
import { toBand, variedPicture, viewsOf } from "../pictures.js";
import { ensureSchema } from "./options.js";

export interface OperationOptions {
  /** The values of the Operation's own options. A required number that is left out gets a small one. */
  readonly values?: object;
  /** Default: a spread of the built-in ones. Only those that the Operation accepts are used. */
  readonly pixelFormats?: readonly PixelFormat[];
}

const [WIDTH, HEIGHT] = [23, 17];

function valuesFor({ name: owner, options }: Operation, given: object = {}): Record<string, unknown> {
  const values: Record<string, unknown> = { ...given };
  for (const [name, option] of Object.entries(options)) {
    if (!option.required || name in values) continue;
    values[name] = [3, 1, 0.5, true].find((value) => option.accepts(value));
    if (values[name] === undefined) throw new NotChecked(`${owner} needs a value for ${name}. Give it in values.`);
  }
  return values;
}

/** Pushes `step` rows at a time, from a band that is overwritten after each push. */
function streamed(stage: RowStage, picture: View, step: number): View {
  const { pixelFormat, width, height } = stage.header;
  const result = createImage(pixelFormat, width, height);
  let row = 0;
  try {
    for (let top = stage.skip ?? 0; top < picture.height && row < height; top += step) {
      const band = toBand(picture.subimage(0, top, picture.width, Math.min(step, picture.height - top)));
      for (const rows of stage.push(band)) {
        copyPixels(rows, result.subimage(0, row, width, rows.height));
        row += rows.height;
      }
      band.bytes.fill(0x5a);
    }
  } finally {
    stage.close?.();
  }
  ensure(row === height, `${height} rows from the stage`, row);
  return result;
}

/** The checks of an Operation. They show that its results agree with each other, not that they are the right ones. */
export function operationCases(operation: Operation, options: OperationOptions = {}): Case[] {
  const { pixelFormats = [gray1, gray8, gray16s, grayAlpha8, rgb8, rgba8, rgb16, rgb32f, rgb565, cmyk8] } = options;
  const values = () => valuesFor(operation, options.values);
  const guessed = options.values === undefined && Object.keys(operation.options).length > 0;
  const apply = async (view: View) => toBand(await operation.apply(view, values()));
  const forEachPicture = (check: (picture: View) => Promise<void>) => async () => {
    const accepted = pixelFormats.filter((each) => operation.accepts(each));
    if (accepted.length === 0) throw new NotChecked("It accepts none of the pixel formats tried. Give pixelFormats.");
    values();
    let refusal: unknown;
    for (const each of accepted) {
      const picture = variedPicture(each, WIDTH, HEIGHT);
      // An Operation has every right to refuse values that the suite has only guessed.
      const trial = guessed && (await attempt(() => apply(toBand(picture))));
      if (trial && "error" in trial && hasCode(trial.error, "INVALID_ARGUMENT")) refusal = trial.error;
      else await during(each.name, () => check(picture));
    }
    if (refusal) throw new NotChecked(`${operation.name} needs other values: it gave ${describe(refusal)}.`);
  };

  return casesOf(operation.name, {
    async declaration() {
      ensure(operation.summary, "a summary", "none");
      ensureSchema(operation.options);
      for (const each of pixelFormats.filter((pixelFormat) => !operation.accepts(pixelFormat)))
        await during(each.name, () => ensureRefused("INCOMPATIBLE", () => operation.apply(createImage(each, 2, 2))));
    },

    "the input is left unchanged": forEachPicture(async (picture) => {
      const copy = toBand(picture);
      await apply(picture);
      ensureSamePixels(picture, copy);
    }),

    "the same result twice": forEachPicture(async (picture) => {
      ensureSamePixels(await apply(toBand(picture)), await apply(toBand(picture)));
    }),

    "every kind of view": forEachPicture(async (picture) => {
      const expected = await apply(toBand(picture));
      for (const [kind, view] of viewsOf(picture))
        await during(`a ${kind} view`, async () => ensureSamePixels(await apply(view), expected, 1));
    }),

    "tiny images": forEachPicture(async (picture) => {
      for (const tiny of [0, 1, 2].flatMap((side) => [
        picture.subimage(0, 0, side, side),
        picture.subimage(0, 0, 5, side),
      ])) {
        const outcome = await attempt(() => apply(tiny));
        if ("error" in outcome)
          ensure(outcome.error instanceof GilError, `an image or a GilError for ${sizeOf(tiny)}`, outcome.error);
      }
    }),

    streaming: forEachPicture(async (picture) => {
      const { pixelFormat, width, height } = picture;
      const expected = await apply(toBand(picture));
      for (const step of [1, 5, height]) {
        const stage = operation.stage({ pixelFormat, width, height }, values());
        if (!stage) break;
        await during(`its stage, ${step} rows at a time`, () =>
          ensureSamePixels(streamed(stage, picture, step), expected, 1),
        );
      }
      if (!operation.rowwise) return;
      await during("rows 4 to 8 alone, as rowwise allows", async () =>
        ensureSamePixels(await apply(picture.subimage(0, 4, width, 5)), expected.subimage(0, 4, expected.width, 5), 1),
      );
    }),
  });
}
