import { imageBytes, type View } from "@gil-ts/core";
import type { Step as PipelineStep } from "@gil-ts/pipeline";
import { messageOf, type Step, type StepReport } from "../protocol.js";
import { gil } from "./catalog.js";
import { optionsFrom } from "./fields.js";
import { shapeOf } from "./picture.js";

/** What one step did. If it failed, it has no `step`, and its view is the one that it was given. */
interface Link {
  readonly key: string;
  readonly view: View;
  readonly step?: PipelineStep;
  readonly report: Omit<StepReport, "id">;
}

async function linkFor(input: View, { name, values }: Step, key: string): Promise<Link> {
  const start = performance.now();
  const reportOn = (view: View, notices: Pick<StepReport, "error" | "warnings">) => ({
    input: shapeOf(input),
    output: shapeOf(view),
    milliseconds: performance.now() - start,
    ...notices,
  });
  try {
    const schema = gil.operations.find((operation) => operation.name === name)?.options;
    const step = { operation: name, options: optionsFrom(schema, values) };
    const view = await gil(input).apply([step]).toImage();
    return { key, view, step, report: reportOn(view, { warnings: view.info.warnings }) };
  } catch (error) {
    return { key, view: input, report: reportOn(input, { error: messageOf(error) }) };
  }
}

const MAX_KEPT_BYTES = 2 ** 29;

/** Runs each step as a pipeline of its own and keeps its result, so that an edit runs only that step and later ones. */
export class Preview {
  readonly #source: View;
  readonly #kept: Link[] = [];

  constructor(source: View) {
    this.#source = source;
  }

  /** The `steps` of the result are those that worked, as a recipe for `apply`. */
  async run(given: readonly Step[]) {
    const keys = given.map(({ name, values }) => JSON.stringify([name, values]));
    const changed = this.#kept.findIndex(({ key }, index) => key !== keys[index]);
    if (changed >= 0) this.#kept.length = changed;

    const reports: StepReport[] = [];
    const steps: PipelineStep[] = [];
    let view = this.#source;
    let bytes = 0;
    for (const [index, step] of given.entries()) {
      const link = this.#kept[index] ?? (await linkFor(view, step, keys[index]));
      view = link.view;
      bytes += imageBytes(view.pixelFormat, view.width, view.height);
      if (bytes <= MAX_KEPT_BYTES) this.#kept[index] = link;
      reports.push({ id: step.id, ...link.report });
      if (link.step) steps.push(link.step);
    }
    return { view, reports, steps, key: keys.join() };
  }
}
