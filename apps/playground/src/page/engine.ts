import {
  type Answer,
  type Catalog,
  type Display,
  type Recipe,
  type Rendering,
  type Reply,
  type Request,
  type Saved,
  sourceKey,
} from "../protocol.js";

/** How long a stale job may hold up the next, beyond what a new worker would lose by reading the source again. */
const PATIENCE_MS = 1000;

interface Job {
  readonly request: Request;
  /** With nothing, if a newer job has made this one stale. */
  settle(answer?: Answer): void;
}

/** The page's side of the worker. One job runs at a time, only the newest rendering counts, and every save does. */
export class Engine {
  readonly catalog: Promise<Catalog>;
  readonly #createWorker: () => Worker;
  #worker: Worker | undefined;
  #onReady: (catalog: Catalog) => void = () => {};
  #onBroken: (error: Error) => void = () => {};
  #waiting: Job[] = [];
  #running: Job | undefined;
  /** How long the running job's source took to read, once it has been. */
  #readingCost: number | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(createWorker: () => Worker) {
    this.#createWorker = createWorker;
    this.catalog = new Promise((resolve, reject) => {
      this.#onReady = resolve;
      this.#onBroken = reject;
    });
    this.#start();
  }

  /** Gives undefined if another rendering is asked for before this one is done. */
  async render(recipe: Recipe, display: Display): Promise<Rendering | undefined> {
    for (const job of this.#waiting.filter(isRendering)) job.settle();
    this.#waiting = this.#waiting.filter((job) => !isRendering(job));
    const answer = await this.#ask({ type: "render", recipe, display });
    return answer?.type === "rendered" ? answer.rendering : undefined;
  }

  async save(recipe: Recipe): Promise<Saved | undefined> {
    const answer = await this.#ask({ type: "save", recipe });
    return answer?.type === "saved" ? answer.saved : undefined;
  }

  async #ask(request: Request): Promise<Answer | undefined> {
    const answer = await new Promise<Answer | undefined>((settle) => {
      this.#waiting.push({ request, settle });
      this.#advance();
    });
    if (answer?.type === "failed") throw new Error(answer.message);
    return answer;
  }

  #start(): Worker {
    const worker = this.#createWorker();
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.#receive(data);
    worker.onerror = ({ message }) => {
      const text = `The worker stopped. ${message ?? "Its script could not be loaded."}`;
      this.#onBroken(new Error(text));
      this.#abandon({ type: "failed", message: text });
    };
    this.#worker = worker;
    return worker;
  }

  #receive(reply: Reply): void {
    if (reply.type === "ready") this.#onReady(reply.catalog);
    else if (reply.type !== "opened") this.#finish(reply);
    else {
      this.#readingCost = reply.milliseconds;
      this.#advance();
    }
  }

  /** The rendering that makes the running job stale. */
  #successor(): Job | undefined {
    return this.#running && isRendering(this.#running) ? this.#waiting.find(isRendering) : undefined;
  }

  #advance(): void {
    if (!this.#running) {
      this.#running = this.#waiting.shift();
      if (this.#running) (this.#worker ?? this.#start()).postMessage(this.#running.request);
      return;
    }
    const next = this.#successor();
    if (!next || this.#timer !== undefined) return;
    const sameSource = sourceKey(next.request.recipe.source) === sourceKey(this.#running.request.recipe.source);
    const cost = sameSource ? this.#readingCost : 0;
    // Pixel work is synchronous, so only ending the worker can stop it. A read that is still wanted is left to finish.
    if (cost !== undefined) this.#timer = setTimeout(() => this.#abandon(), PATIENCE_MS + cost);
  }

  #abandon(answer?: Answer): void {
    if (this.#worker) {
      this.#worker.onmessage = null;
      this.#worker.terminate();
    }
    this.#worker = undefined;
    this.#finish(answer);
  }

  #finish(answer?: Answer): void {
    this.#running?.settle(this.#successor() ? undefined : answer);
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#running = undefined;
    this.#readingCost = undefined;
    this.#advance();
  }
}

const isRendering = ({ request }: Job) => request.type === "render";
