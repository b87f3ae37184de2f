import { type Context, GilError } from "@gil-ts/core";
import { type CommonOptions, createContext } from "@gil-ts/io";
import { subjectOf, type Task, TaskError } from "../plan/plan.js";

/** What errors call an input or an output. */
export function nameOf(place: unknown): string | undefined {
  if (typeof place === "string" || place instanceof URL) return String(place);
  return ["name", "path"].map((key) => Reflect.get(Object(place), key)).find((each) => typeof each === "string");
}

const about = (file: string | undefined, message: string) => (file === undefined ? message : `${file}: ${message}`);

/** The state of one run of a pipeline: its memory, warnings, progress and cancellation. */
export class Run {
  readonly warnings: string[] = [];
  readonly context: Context;
  readonly #controller = new AbortController();
  #reserved = 0;
  #rowsReported = 0;

  constructor(
    private readonly file: string | undefined,
    private readonly options: CommonOptions,
  ) {
    const { limits, context } = options;
    this.context = createContext({ limits, context, signal: this.#controller.signal });
  }

  /** The options that make a call of `io` a part of this run. */
  get ioOptions(): CommonOptions {
    const { context } = this;
    return { context, signal: context.signal, leaveOpen: true, onWarning: (message) => this.#report(message) };
  }

  readonly pause = (): Promise<void> => this.context.pause();

  #report(message: string): void {
    if (this.warnings.includes(message)) return;
    this.warnings.push(message);
    this.options.onWarning?.(message);
  }

  warn(message: string, { file = this.file }: Pick<Task, "file"> = {}): void {
    this.#report(about(file, message));
  }

  /** Reports that a share of the work is done, in rows of the input. */
  progress(share: number, totalRows: number): void {
    const rows = Math.floor(share * totalRows);
    if (rows <= this.#rowsReported) return;
    this.#rowsReported = rows;
    this.options.onProgress?.({ rows, totalRows });
  }

  /** Counts memory until the run ends. An error names `task`, and says so if it `holds` the whole image. */
  reserve(bytes: number, task?: Task, holds = false): void {
    try {
      this.context.reserve(bytes);
      this.#reserved += bytes;
    } catch (error) {
      if (!(error instanceof GilError)) throw error;
      if (!task) throw new GilError(error.code, about(this.file, error.message));
      const cause = holds ? "cannot work on a few rows at a time" : "does not fit in memory";
      throw new TaskError(task, error, `${subjectOf(task)} ${cause}. ${error.message}`);
    }
  }

  /** Stops whatever is still waiting on a device. */
  abort(reason?: unknown): void {
    this.#controller.abort(reason);
  }

  /** Runs the work until it ends or one of the signals aborts it, and names the file in the errors of its steps. */
  async perform<T>(work: () => Promise<T>, other?: AbortSignal): Promise<T> {
    const signals = [this.options.signal, other].filter((signal) => signal !== undefined);
    const abort = ({ target }: Event) => this.abort((target as AbortSignal).reason);
    try {
      for (const signal of signals) {
        signal.throwIfAborted();
        signal.addEventListener("abort", abort);
      }
      return await work();
    } catch (error) {
      for (const signal of signals) signal.throwIfAborted();
      if (!(error instanceof TaskError)) throw error;
      // GilError's own `instanceof` narrows its subclasses no further than itself.
      const { code, message, cause, task } = error as TaskError;
      throw new GilError(code, about(task.file ?? this.file, message), { cause });
    } finally {
      for (const signal of signals) signal.removeEventListener("abort", abort);
      this.context.release(this.#reserved);
    }
  }
}
