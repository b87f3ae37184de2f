import { type Display, type Recipe, type Rendering, type Saved, type Source, sourceKey } from "../protocol.js";
import { programOf } from "./code.js";
import { encode, rehearse } from "./output.js";
import { pictureOf } from "./picture.js";
import { Pipeline } from "./pipeline.js";
import { type Opened, openSource } from "./source.js";
import { shapeOf } from "./step.js";

interface Loaded {
  readonly key: string;
  readonly opened: Opened;
  readonly pipeline: Pipeline;
  readonly milliseconds: number;
}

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
      this.#loaded = { key, opened, pipeline: new Pipeline(opened.view), milliseconds: performance.now() - start };
    }
    this.#onOpened(this.#loaded.milliseconds);
    return this.#loaded;
  }

  async render({ source, steps, output }: Recipe, { original, actualSize, held }: Display): Promise<Rendering> {
    const { opened, pipeline, key: opening } = await this.#load(source);
    const { view, reports, codes, key: stepping } = await pipeline.run(steps);
    const { report, codes: fitting, write } = await rehearse(view, opened.stem, output);
    const key = [opening, original ? "" : stepping, actualSize].join();
    return {
      source: opened.report,
      steps: reports,
      result: shapeOf(view),
      output: report,
      code: programOf({ read: opened.code, steps: [...codes, ...fitting], write, appendix: opened.appendix }),
      picture: key === held ? undefined : await pictureOf(original ? opened.view : view, actualSize, key),
    };
  }

  async save({ source, steps, output }: Recipe): Promise<Saved> {
    const { opened, pipeline } = await this.#load(source);
    const { view } = await pipeline.run(steps);
    const { file, warnings } = await encode(view, opened.stem, output);
    return { file, warnings };
  }
}
