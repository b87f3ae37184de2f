import type { Step } from "@gil-ts/pipeline";
import {
  type Display,
  messageOf,
  type Recipe,
  type Rendering,
  type Saved,
  type Source,
  sourceKey,
} from "../protocol.js";
import { gil } from "./catalog.js";
import { codeOf } from "./code.js";
import { rehearse, targetOf } from "./output.js";
import { pictureOf, shapeOf } from "./picture.js";
import { Preview } from "./preview.js";
import { type Opened, openSource } from "./source.js";

interface Loaded {
  readonly key: string;
  readonly opened: Opened;
  readonly preview: Preview;
  readonly milliseconds: number;
}

/** The pipeline that the code shows. It starts from the file, so it can shrink on load and keep a palette. */
const pipelineOf = ({ file, view, options }: Opened, steps: readonly Step[]) => gil(file ?? view, options).apply(steps);

/** Carries out recipes, one at a time, and holds the last source that could be read. */
export class Workbench {
  readonly #onOpened: (milliseconds: number) => void;
  #loaded: Loaded | undefined;

  constructor(onOpened: (milliseconds: number) => void = () => {}) {
    this.#onOpened = onOpened;
  }

  async #load(source: Source): Promise<Loaded> {
    const key = sourceKey(source);
    if (this.#loaded?.key !== key) {
      const start = performance.now();
      const opened = await openSource(source);
      this.#loaded = { key, opened, preview: new Preview(opened.view), milliseconds: performance.now() - start };
    }
    this.#onOpened(this.#loaded.milliseconds);
    return this.#loaded;
  }

  async render(recipe: Recipe, { original, actualSize, explain, held }: Display): Promise<Rendering> {
    const { opened, preview, key: opening } = await this.#load(recipe.source);
    const { view, reports, steps, key: stepping } = await preview.run(recipe.steps);
    const target = await targetOf(opened.stem, recipe.output);
    const report = await rehearse(view, target);
    const output = report.error === undefined ? target : undefined;
    const key = [opening, original ? "" : stepping, actualSize].join();
    return {
      source: opened.report,
      steps: reports,
      result: shapeOf(view),
      output: report,
      code: codeOf({ input: opened.file?.name, options: opened.options, steps, output }),
      plan: explain
        ? await pipelineOf(opened, steps).explain(output?.fileFormat, output?.options).catch(messageOf)
        : "",
      picture: key === held ? undefined : await pictureOf(original ? opened.view : view, actualSize, key),
    };
  }

  async save(recipe: Recipe): Promise<Saved> {
    const { opened, preview } = await this.#load(recipe.source);
    const { steps } = await preview.run(recipe.steps);
    const { name, fileFormat, options } = await targetOf(opened.stem, recipe.output);
    const blob = await pipelineOf(opened, steps).toBlob(fileFormat, options);
    return { file: new File([blob], name, { type: blob.type }), warnings: blob.info.warnings };
  }
}
