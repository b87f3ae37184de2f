import { GilError, type InputDevice } from "@gil-ts/core";
import { Call } from "../call.js";
import { HttpClient, type Reply, type RequestOptions, Transient } from "./http-client.js";
import { type AbortableInput, abortableRead } from "./opened.js";

export interface HttpOptions extends RequestOptions {
  /** The least that one request asks for. Default 16 KiB. */
  readonly blockSize?: number;
  /** How much of what has been fetched is kept. Default 16 MiB. */
  readonly cacheBytes?: number;
  /** The largest file that is taken whole from a server that ignores ranges. Default 1 GiB. */
  readonly maxWholeBytes?: number;
}

/** Requests grow while reading goes straight on, up to this. */
const MAX_REQUEST_BYTES = 4 * 2 ** 20;

const changed = () => new GilError("IO", "The file changed on the server while it was being read. Read it again.");

/** The numbers of a `Content-Range` (RFC 9110, 14.4). Those that it lacks, or gives as an asterisk, are NaN. */
function contentRangeOf({ headers }: Reply): { first: number; last: number; size: number } {
  const [, first, last, size] = /^bytes (?:(\d+)-(\d+)|\*)\/(\d+|\*)$/i.exec(headers.get("content-range") ?? "") ?? [];
  return { first: Number(first), last: Number(last), size: Number(size) };
}

class HttpDevice implements AbortableInput {
  /** The URL without its query, which may be secret. */
  readonly name: string;
  /** Bounds on the file's size, which a server need not state. */
  #leastSize = 0;
  #mostSize = Infinity;
  #position = 0;
  #version: string | null | undefined;
  /** By index, the least recently used first. */
  #blocks = new Map<number, Uint8Array>();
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

  get size(): number | undefined {
    return this.#leastSize === this.#mostSize ? this.#mostSize : undefined;
  }

  #boundSize(least: number, most: number): void {
    if (least > this.#mostSize || most < this.#leastSize) throw changed();
    this.#leastSize = Math.max(this.#leastSize, least);
    this.#mostSize = Math.min(this.#mostSize, most);
  }

  #checkVersion({ headers }: Reply): void {
    const version = headers.get("etag") ?? headers.get("last-modified");
    if (this.#version !== undefined && this.#version !== version) throw changed();
    this.#version = version;
  }

  async #takeWhole(reply: Reply): Promise<void> {
    const { blockSize, maxWholeBytes } = this.options;
    let size = 0;
    const blocks = new Map<number, Uint8Array>();
    this.#checkVersion(reply);
    await reply.drain((chunk) => {
      if (size + chunk.length > maxWholeBytes) {
        throw new GilError(
          "LIMIT",
          `The server ignores ranges, and the file is over ${maxWholeBytes} bytes. Raise maxWholeBytes, or read it as a stream.`,
        );
      }
      for (let at = 0; at < chunk.length; ) {
        const index = Math.floor(size / blockSize);
        const block = blocks.get(index) ?? new Uint8Array(blockSize);
        const part = chunk.subarray(at, at + blockSize - (size % blockSize));
        block.set(part, size % blockSize);
        blocks.set(index, block);
        at += part.length;
        size += part.length;
      }
      return true;
    });
    this.#boundSize(size, size);
    this.#blocks = blocks;
    this.#whole = true;
  }

  /** Takes the reply to a request for the bytes from `start` on, and gives how many bytes its body should have. */
  #checkRange(reply: Reply, start: number): number {
    const { first, last, size } = contentRangeOf(reply);
    if (reply.status === 416) {
      // The file ends at `start` or before it. Even the first byte of an empty file is out of range.
      this.#boundSize(0, start);
      if (size <= start) this.#boundSize(size, size);
      return 0;
    }
    this.#checkVersion(reply);
    // Some servers repeat the end that was asked for, even past the end of the file. The size then decides.
    if (first !== start || last < first || first >= size)
      throw new GilError("IO", "The server sent another range than was asked for, or no valid Content-Range.");
    this.#boundSize(size || last + 1, size || Infinity);
    return last + 1 - first;
  }

  /** Fetches `count` blocks from `first` on, or as many as the file has. */
  async fetchBlocks(first: number, count: number, signal?: AbortSignal): Promise<void> {
    const { blockSize, cacheBytes } = this.options;
    const client = new HttpClient(this.url, this.options, signal);
    const start = first * blockSize;
    const bytes = new Uint8Array(count * blockSize);
    const wanted = () => Math.min(bytes.length, this.#mostSize - start);
    for (let done = 0; done < wanted(); ) {
      const before = done;
      const gained = () => done > before;
      const use = async (reply: Reply) => {
        if (reply.status === 200) return this.#takeWhole(reply);
        const end = Math.min(done + this.#checkRange(reply, start + done), wanted());
        if (reply.status === 416) return;
        await reply.drain((chunk) => {
          const part = chunk.subarray(0, end - done);
          bytes.set(part, done);
          done += part.length;
          return part.length === chunk.length;
        });
        if (!gained()) throw new Transient("The server keeps sending nothing.");
      };
      await client.request(start + done, start + wanted(), use, gained);
      if (this.#whole) return;
    }
    for (let at = 0; at < wanted(); at += blockSize)
      this.#blocks.set(first + at / blockSize, bytes.slice(at, at + blockSize));
    for (const index of this.#blocks.keys()) {
      if (this.#blocks.size <= Math.max(count, cacheBytes / blockSize)) break;
      this.#blocks.delete(index);
    }
  }

  read(into: Uint8Array): Promise<number> {
    return this[abortableRead](into, undefined);
  }

  async [abortableRead](into: Uint8Array, signal: AbortSignal | undefined): Promise<number> {
    const { blockSize } = this.options;
    const start = this.#position;
    // An offset from a damaged file can be too large to count blocks by.
    const endOf = () => Math.min(this.#mostSize, start + into.length, Number.MAX_SAFE_INTEGER - MAX_REQUEST_BYTES);
    for (let end = endOf(); this.#position < end; end = endOf()) {
      const index = Math.floor(this.#position / blockSize);
      if (!this.#blocks.has(index)) {
        this.#run = index === this.#nextBlock ? this.#run : 0;
        // What the caller asks for, or a quarter of what it has just read in a row.
        const most = Math.min(MAX_REQUEST_BYTES / blockSize, Math.max(end / blockSize - index, this.#run / 4));
        let count = 1;
        while (count < most && !this.#blocks.has(index + count)) count++;
        await this.fetchBlocks(index, count, signal);
        this.#run += count;
        this.#nextBlock = index + count;
        // The reply may have shown where the file ends.
        if (endOf() < end) continue;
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
  const { timeout = 1, retries = 0, retryDelay = 0, maxRetryDelay = 0 } = options;
  if (!(timeout > 0 && Number.isInteger(retries) && Math.min(retries, retryDelay, maxRetryDelay) >= 0)) {
    throw new GilError(
      "INVALID_ARGUMENT",
      "timeout must be over 0, retries a whole number, and retryDelay and maxRetryDelay at least 0.",
    );
  }
  const device = new HttpDevice(parsed, { ...options, blockSize, cacheBytes, maxWholeBytes });
  await new Call(device.name, { signal: options.signal }).run(() => device.fetchBlocks(0, 1));
  return device;
}
