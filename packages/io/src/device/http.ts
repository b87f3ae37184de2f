import { GilError, type InputDevice } from "@gil-ts/core";
import { Call } from "../call.js";

export interface HttpOptions {
  readonly headers?: Readonly<Record<string, string>>;
  readonly signal?: AbortSignal;
  /** The least that one request asks for. Default 16 KiB. */
  readonly blockSize?: number;
  /** How much of what has been fetched is kept. Default 16 MiB. */
  readonly cacheBytes?: number;
  /** The largest file that is taken whole from a server that ignores ranges. Default 1 GiB. */
  readonly maxWholeBytes?: number;
}

/** A reply that stops early is asked for again from there, unless this many in a row bring nothing. */
const MAX_EMPTY_REPLIES = 3;
/** Requests grow while reading goes straight on, up to this. */
const MAX_REQUEST_BYTES = 4 * 2 ** 20;

const failure = (message: string, cause?: unknown) => new GilError("IO", message, { cause });
const changed = () => failure("The file changed on the server while it was being read. Read it again.");
const versionOf = ({ headers }: Response) => headers.get("etag") ?? headers.get("last-modified");

/** Hands a body to `take` until that has had enough. A broken connection only ends it early. */
async function drain({ body }: Response, take: (chunk: Uint8Array) => boolean): Promise<boolean> {
  const reader = body?.getReader();
  try {
    for (;;) {
      const next = await reader?.read().catch(() => undefined);
      if (!next || next.done) return next !== undefined || !reader;
      if (!take(next.value)) return true;
    }
  } finally {
    await reader?.cancel().catch(() => {});
  }
}

class HttpDevice implements InputDevice {
  /** Without the query, which may be secret. */
  readonly name: string;
  size = Infinity;
  #position = 0;
  #version: string | null | undefined;
  /** By index, the least recently used first. */
  readonly #blocks = new Map<number, Uint8Array>();
  /** The server has sent the whole file, and every block is kept. */
  #whole = false;
  #nextBlock = -1;
  #run = 0;

  constructor(
    private readonly url: URL,
    private readonly options: HttpOptions & Required<Pick<HttpOptions, "blockSize" | "cacheBytes" | "maxWholeBytes">>,
  ) {
    this.name = url.origin + url.pathname;
  }

  async #request(start: number, end: number): Promise<Response> {
    const { headers, signal } = this.options;
    const response = await fetch(this.url, {
      headers: { ...headers, Range: `bytes=${start}-${end - 1}` },
      signal,
    }).catch((cause) => {
      signal?.throwIfAborted();
      throw failure(`The request failed: ${cause.cause?.message || cause.message}`, cause);
    });
    const known = this.#version !== undefined;
    // Asking for the first bytes of an empty file is out of range too.
    const usable = response.status === 200 || response.status === 206 || (response.status === 416 && !known);
    if (usable && (!known || this.#version === versionOf(response))) {
      this.#version = versionOf(response);
      return response;
    }
    await response.body?.cancel().catch(() => {});
    throw usable || response.status === 416
      ? changed()
      : failure(`The server answered ${response.status} ${response.statusText}.`);
  }

  #setSize(size: number): void {
    if (this.size !== Infinity && this.size !== size) throw changed();
    this.size = size;
  }

  async #takeWhole(response: Response): Promise<void> {
    const { blockSize, maxWholeBytes } = this.options;
    let size = 0;
    this.#blocks.clear();
    const complete = await drain(response, (chunk) => {
      if (size + chunk.length > maxWholeBytes) {
        throw new GilError(
          "LIMIT",
          `The server ignores ranges, and the file is over ${maxWholeBytes} bytes. Raise maxWholeBytes, or read it as a stream.`,
        );
      }
      for (let at = 0; at < chunk.length; ) {
        const index = Math.floor(size / blockSize);
        const block = this.#blocks.get(index) ?? new Uint8Array(blockSize);
        const part = chunk.subarray(at, at + blockSize - (size % blockSize));
        block.set(part, size % blockSize);
        this.#blocks.set(index, block);
        at += part.length;
        size += part.length;
      }
      return true;
    });
    this.options.signal?.throwIfAborted();
    if (!complete) throw failure("The connection broke before the whole file had come.");
    this.#setSize(size);
    this.#whole = true;
  }

  /** Fetches `count` blocks from `first` on, or as many as the file has. */
  async fetchBlocks(first: number, count: number): Promise<void> {
    const { blockSize, cacheBytes } = this.options;
    const start = first * blockSize;
    const bytes = new Uint8Array(count * blockSize);
    const wanted = () => Math.min(bytes.length, this.size - start);
    for (let done = 0, empty = 0; done < wanted(); ) {
      const response = await this.#request(start + done, start + wanted());
      if (response.status === 200) return this.#takeWhole(response);
      const [, from, total] = /^bytes (\d+)-\d+\/(\d+)$/.exec(response.headers.get("content-range") ?? "") ?? [];
      if (Number(from) !== start + done) {
        await response.body?.cancel().catch(() => {});
        if (response.status === 416) return this.#setSize(0);
        throw failure("The server sent another range than was asked for, or no Content-Range with the file's size.");
      }
      const before = done;
      await drain(response, (chunk) => {
        const part = chunk.subarray(0, wanted() - done);
        bytes.set(part, done);
        done += part.length;
        return part.length === chunk.length;
      });
      this.#setSize(Number(total));
      this.options.signal?.throwIfAborted();
      empty = done > before ? 0 : empty + 1;
      if (empty === MAX_EMPTY_REPLIES) throw failure("The server keeps sending nothing.");
    }
    for (let at = 0; at < wanted(); at += blockSize)
      this.#blocks.set(first + at / blockSize, bytes.slice(at, at + blockSize));
    for (const index of this.#blocks.keys()) {
      if (this.#blocks.size <= Math.max(count, cacheBytes / blockSize)) break;
      this.#blocks.delete(index);
    }
  }

  async read(into: Uint8Array): Promise<number> {
    const { blockSize } = this.options;
    const end = Math.min(this.size, this.#position + into.length);
    const start = this.#position;
    while (this.#position < end) {
      const index = Math.floor(this.#position / blockSize);
      if (!this.#blocks.has(index)) {
        this.#run = index === this.#nextBlock ? this.#run : 0;
        // What the caller asks for, or a quarter of what it has just read in a row.
        const most = Math.min(MAX_REQUEST_BYTES / blockSize, Math.max(end / blockSize - index, this.#run / 4));
        let count = 1;
        while (count < most && !this.#blocks.has(index + count)) count++;
        await this.fetchBlocks(index, count);
        this.#run += count;
        this.#nextBlock = index + count;
      }
      const block = this.#blocks.get(index);
      if (!block) throw changed();
      if (!this.#whole && this.#blocks.delete(index)) this.#blocks.set(index, block);
      const part = block.subarray(this.#position % blockSize, end - index * blockSize);
      into.set(part, this.#position - start);
      this.#position += part.length;
    }
    return this.#position - start;
  }

  async seek(position: number): Promise<void> {
    this.#position = position;
  }
}

/** A device that reads a remote file by ranges, so that a region of a tiled TIFF costs only its tiles. */
export async function httpInput(url: string | URL, options: HttpOptions = {}): Promise<InputDevice> {
  const { blockSize = 2 ** 14, cacheBytes = 2 ** 24, maxWholeBytes = 2 ** 30 } = options;
  const base = globalThis.location?.href;
  const parsed = URL.canParse(url, base) ? new URL(url, base) : undefined;
  if (!parsed || !/^https?:$/.test(parsed.protocol))
    throw new GilError("INVALID_ARGUMENT", "httpInput takes an http: or https: URL.");
  // fetch would refuse it too, but with the password in its message.
  if (parsed.username || parsed.password)
    throw new GilError("INVALID_ARGUMENT", "The URL holds a user or a password. Put them in an Authorization header.");
  if (!Number.isInteger(blockSize) || blockSize < 1 || !(cacheBytes >= 0) || !(maxWholeBytes >= 0)) {
    throw new GilError(
      "INVALID_ARGUMENT",
      "blockSize must be a positive integer, and cacheBytes and maxWholeBytes at least 0.",
    );
  }
  const device = new HttpDevice(parsed, { ...options, blockSize, cacheBytes, maxWholeBytes });
  await new Call(device.name, { signal: options.signal }).run(() => device.fetchBlocks(0, 1));
  return device;
}
