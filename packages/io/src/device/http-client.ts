// Requests that time out and are tried again. Section numbers are those of RFC 9110.
import { GilError } from "@gil-ts/core";

export interface RequestOptions {
  /** Sent with every request: a record, a `Headers` object or a list of pairs. */
  readonly headers?: Readonly<Record<string, string>> | Headers | readonly (readonly string[])[];
  /** Ends the device for good. To end one read, give a signal to that read. */
  readonly signal?: AbortSignal;
  /** How many milliseconds the server may stay silent, before its reply or within it. Default 30,000. */
  readonly timeout?: number;
  /** How often a request is repeated after failures in a row that may pass. Default 4. */
  readonly retries?: number;
  /** The milliseconds before the first retry, which double for each one after it. Default 200. */
  readonly retryDelay?: number;
  /** The most milliseconds before a retry, whatever `Retry-After` says. Default 30,000. */
  readonly maxRetryDelay?: number;
}

/** A reply whose body has not been read. */
export interface Reply {
  readonly status: number;
  readonly headers: Headers;
  /** Hands the body to `take`, until that gives false. */
  drain(take: (chunk: Uint8Array) => boolean): Promise<void>;
}

/** A timer that is set for longer than this fires at once. */
const MAX_TIMER = 2 ** 31 - 1;

/** A failure that may pass, so that the request is worth repeating. */
export class Transient extends Error {
  /** The milliseconds that the server has asked us to wait. */
  retryAfter = 0;
}

/** 501 and 505 say what the server can never do (15.6). */
const mayPass = (status: number) =>
  status === 408 || status === 429 || (status >= 500 && status !== 501 && status !== 505);

/** Every form of HTTP-date is in GMT, though the one from `asctime` does not say so (5.6.7). */
const timeOf = (date: string | null) => (date ? Date.parse(date.endsWith("GMT") ? date : `${date} GMT`) : Number.NaN);

/** The milliseconds that `Retry-After` asks for (10.2.3). A date is taken by the server's clock, as ours may differ. */
export function retryAfterOf(headers: Headers): number {
  const value = headers.get("retry-after");
  if (value && /^\d+$/.test(value)) return 1000 * Number(value);
  return Math.max(0, timeOf(value) - (timeOf(headers.get("date")) || Date.now())) || 0;
}

function headersOf(given: RequestOptions["headers"]): Headers {
  try {
    // The constructor changes nothing, though its type does not take read-only lists.
    return new Headers((given ?? {}) as Record<string, string>);
  } catch {
    // The runtime's message would repeat the value, which may be secret.
    throw new GilError("INVALID_ARGUMENT", "headers must hold valid names and values of HTTP fields.");
  }
}

/** Makes the requests of one read, which `signal` ends. */
export class HttpClient {
  #failures = 0;
  readonly #signals: readonly AbortSignal[];

  constructor(
    private readonly url: URL,
    private readonly options: RequestOptions,
    signal?: AbortSignal,
  ) {
    this.#signals = [options.signal, signal].filter((each) => each !== undefined);
  }

  /** Runs `work`, and calls `stop` if a signal aborts meanwhile. The signal's reason is then thrown. */
  async #abortable(stop: () => void, work: () => Promise<void>): Promise<void> {
    for (const signal of this.#signals) signal.throwIfAborted();
    for (const signal of this.#signals) signal.addEventListener("abort", stop);
    try {
      await work();
    } finally {
      for (const signal of this.#signals) signal.removeEventListener("abort", stop);
      for (const signal of this.#signals) signal.throwIfAborted();
    }
  }

  async #backOff({ message, cause, retryAfter }: Transient): Promise<void> {
    const { retries = 4, retryDelay = 200, maxRetryDelay = 30_000 } = this.options;
    if (this.#failures++ >= retries)
      throw new GilError("IO", retries > 0 ? `${message} It was tried ${retries + 1} times.` : message, { cause });
    // The jitter keeps clients that failed together from coming back together.
    const backoff = retryDelay * 2 ** (this.#failures - 1) * (1 + Math.random() / 4);
    const delay = Math.min(Math.max(backoff, retryAfter), maxRetryDelay, MAX_TIMER);
    let [timer, wake]: [ReturnType<typeof setTimeout> | undefined, () => void] = [undefined, () => {}];
    const sleep = () =>
      new Promise<void>((resolve) => {
        [timer, wake] = [setTimeout(resolve, delay), resolve];
      });
    await this.#abortable(() => wake(), sleep).finally(() => clearTimeout(timer));
  }

  async #exchange(range: string, controller: AbortController, use: (reply: Reply) => Promise<void>): Promise<void> {
    const { timeout = 30_000 } = this.options;
    const { signal } = controller;
    async function fromServer<T>(work: Promise<T>, failure: string): Promise<T> {
      const timer = setTimeout(() => controller.abort(), Math.min(timeout, MAX_TIMER));
      try {
        return await work;
      } catch (cause) {
        if (signal.aborted) throw new Transient(`The request timed out: the server was silent for ${timeout} ms.`);
        const { message, cause: inner } = cause as Error & { cause?: Error };
        throw new Transient(`${failure}: ${(inner?.message || message).replace(/\.$/, "")}.`, { cause });
      } finally {
        clearTimeout(timer);
      }
    }

    const sent = headersOf(this.options.headers);
    sent.set("range", range);
    const response = await fromServer(fetch(this.url, { headers: sent, signal }), "The request failed");
    const { status, statusText, headers } = response;
    const reader = response.body?.getReader();
    async function drain(take: (chunk: Uint8Array) => boolean): Promise<void> {
      while (reader) {
        const next = await fromServer(reader.read(), "The connection broke");
        if (next.done || !take(next.value)) return;
      }
    }
    try {
      if (status === 200 || status === 206 || status === 416) return await use({ status, headers, drain });
      const message = `The server answered ${`${status} ${statusText}`.trim()}.`;
      if (!mayPass(status)) throw new GilError("IO", message);
      throw Object.assign(new Transient(message), { retryAfter: retryAfterOf(headers) });
    } finally {
      await reader?.cancel().catch(() => {});
    }
  }

  /**
   * Asks for the bytes from `start` up to `end`, and hands a reply of 200, 206 or 416 to `use`. After a transient failure
   * it waits and returns, for the caller to ask for what it still lacks. `gained` says whether the reply has brought
   * something all the same, which makes it no failure.
   */
  async request(start: number, end: number, use: (reply: Reply) => Promise<void>, gained: () => boolean) {
    const controller = new AbortController();
    try {
      await this.#abortable(
        () => controller.abort(),
        () => this.#exchange(`bytes=${start}-${end - 1}`, controller, use),
      );
    } catch (error) {
      if (!(error instanceof Transient)) throw error;
      if (!gained()) return this.#backOff(error);
    }
    this.#failures = 0;
  }
}
