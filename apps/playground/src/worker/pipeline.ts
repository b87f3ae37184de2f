import { imageBytes, type View } from "@gil-ts/core";
import { messageOf, type Step, type StepReport } from "../protocol.js";
import { stepNamed } from "./catalog.js";
import type { Code } from "./code.js";
import { optionsFrom } from "./fields.js";
import { shapeOf } from "./step.js";

export interface Applied {
  readonly view: View;
  readonly code: Code;
}

export async function applyStep(view: View, { name, values }: Omit<Step, "id">): Promise<Applied> {
  const step = stepNamed(name);
  const options = optionsFrom(name, step.schema, values);
  const result = await step.apply(view, options);
  if (result.width === 0 || result.height === 0) throw new Error(`${name} would leave no pixels.`);
  return { view: result, code: (use) => step.code(options, use) };
}

/** What one step did. If it failed, it has no code, and its view is the one that it was given. */
interface Link {
  readonly key: string;
  readonly view: View;
  readonly code?: Code;
  readonly report: Omit<StepReport, "id">;
}

async function linkFor(input: View, step: Step, key: string): Promise<Link> {
  const start = performance.now();
  const { view, code, error } = await applyStep(input, step).then(
    (applied) => ({ ...applied, error: undefined }),
    (cause) => ({ view: input, code: undefined, error: messageOf(cause) }),
  );
  const milliseconds = performance.now() - start;
  return { key, view, code, report: { input: shapeOf(input), output: shapeOf(view), milliseconds, error } };
}

const MAX_KEPT_BYTES = 2 ** 29;

/** Runs steps on one source. It keeps their results, so that an edit runs only that step and those after it. */
export class Pipeline {
  readonly #source: View;
  readonly #kept: Link[] = [];

  constructor(source: View) {
    this.#source = source;
  }

  async run(steps: readonly Step[]) {
    const keys = steps.map(({ name, values }) => JSON.stringify([name, values]));
    const changed = this.#kept.findIndex(({ key }, index) => key !== keys[index]);
    if (changed >= 0) this.#kept.length = changed;

    const reports: StepReport[] = [];
    const codes: Code[] = [];
    let view = this.#source;
    let bytes = 0;
    for (const [index, step] of steps.entries()) {
      const link = this.#kept[index] ?? (await linkFor(view, step, keys[index]));
      view = link.view;
      bytes += imageBytes(view.pixelFormat, view.width, view.height);
      if (bytes <= MAX_KEPT_BYTES) this.#kept[index] = link;
      reports.push({ id: step.id, ...link.report });
      if (link.code) codes.push(link.code);
    }
    return { view, reports, codes, key: keys.join() };
  }
}
