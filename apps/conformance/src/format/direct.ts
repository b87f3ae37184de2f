// Calls a plugin's Reader and Writer without io, which would hide some of their faults.
import { corrupt, overLimit } from "@gil-ts/codec";
import {
  type Band,
  createBand,
  type Decoder,
  type Encoder,
  imageBytes,
  type ReadContext,
  type Reader,
  resolveOptions,
  type View,
} from "@gil-ts/core";
import { ensure } from "../case.js";
import { sameBytes } from "../compare.js";
import { type Behaviour, watchedInput, watchedOutput } from "./devices.js";

export interface Conditions extends Behaviour {
  readonly maxMemory?: number;
  readonly signal?: AbortSignal;
  /** Looks for use of the device after close. */
  readonly linger?: boolean;
  readonly page?: number;
  readonly keepExtraSamples?: boolean;
}

/** What a check can do with an open file, besides calling its Reader. */
export interface OpenFile {
  /** Goes on to the next page as io does, and closes the Reader of this one. */
  nextPage(): Promise<Reader>;
  /** How many bytes the device has given so far. */
  bytesRead(): number;
}

function contextFor(conditions: Conditions): ReadContext & { forgetCounts(): void } {
  const { maxMemory = 2 ** 30, signal, page = 0, keepExtraSamples = false } = conditions;
  const limits = { maxMemory, maxPixels: 2 ** 32, maxMetadata: 2 ** 24, maxPages: 65535, maxScans: 500 };
  let [memory, metadata] = [0, 0];
  const reserve = (bytes: number) => {
    if (!(bytes >= 0)) throw corrupt(`The file asks for ${bytes} bytes.`);
    if (memory + bytes > maxMemory) throw overLimit(`The image needs ${memory + bytes} bytes`, "maxMemory", maxMemory);
    memory += bytes;
  };
  return {
    limits,
    signal,
    page,
    atLeast: undefined,
    reserve,
    allocate(bytes) {
      reserve(bytes);
      return new Uint8Array(bytes);
    },
    release(bytes) {
      memory = Math.max(0, memory - bytes);
    },
    countMetadata(bytes) {
      metadata += bytes;
      if (metadata > limits.maxMetadata)
        throw overLimit("The metadata is too large", "maxMetadata", limits.maxMetadata);
    },
    warn() {},
    keepExtraSamples,
    omit() {},
    lostPixels(error) {
      throw error;
    },
    pause: async () => signal?.throwIfAborted(),
    forgetCounts() {
      [memory, metadata] = [0, 0];
    },
  };
}

/** Opens a Reader for the length of `work`. */
export async function withReader<T>(
  decoder: Decoder,
  bytes: Uint8Array,
  conditions: Conditions,
  work: (reader: Reader, file: OpenFile) => T | Promise<T>,
): Promise<T> {
  const { device, watch, bytesRead } = watchedInput(bytes, conditions);
  const { forgetCounts, ...context } = contextFor(conditions);
  let reader: Reader | undefined;
  async function nextPage(): Promise<Reader> {
    const previous = reader;
    ensure(previous?.nextPage, "a Reader with nextPage", "one without");
    forgetCounts();
    reader = await previous.nextPage();
    await previous.close?.();
    return reader;
  }
  try {
    reader = await decoder.open(device, resolveOptions("read", decoder.settings ?? {}), context);
    return await work(reader, { nextPage, bytesRead });
  } finally {
    await reader?.close?.();
    await watch.close(conditions.linger);
  }
}

/** Every row, `step` at a time, into memory that holds `stale` in each byte. */
export async function readAll(reader: Reader, { step = Infinity, stale = 0 } = {}): Promise<Band> {
  const { pixelFormat, width, height } = reader.info;
  const image = createBand(pixelFormat, width, height);
  const room = createBand(pixelFormat, width, Math.min(step, height) + 2);
  for (let top = 0; top < height; top += step) {
    const rows = room.subband(1, Math.min(step, height - top));
    room.bytes.fill(stale);
    await reader.readRows(rows);
    const untouched = [0, rows.height + 1].every((y) => room.subband(y, 1).bytes.every((byte) => byte === stale));
    ensure(untouched, "readRows to stay inside its band", "changes to the memory around it");
    image.bytes.set(rows.bytes, top * image.rowBytes);
  }
  return image;
}

export const decode = (decoder: Decoder, bytes: Uint8Array, conditions: Conditions = {}) =>
  withReader(decoder, bytes, conditions, (reader) => readAll(reader));

export const storedBytes = ({ info }: Reader) => imageBytes(info.pixelFormat, info.width, info.height);

export interface Writing extends Conditions {
  readonly settings?: object;
  /** The rows of each call. */
  readonly rows?: number;
  /** Closes the Writer after this many rows, unfinished. */
  readonly stopAt?: number;
}

/** Writes from a band that is overwritten after each call, as io's is. */
export async function encode(encoder: Encoder, image: Band, how: Writing = {}): Promise<Uint8Array> {
  const { pixelFormat, width, height } = image;
  const { rows: step = height, stopAt } = how;
  const { device, watch, bytes } = watchedOutput(how);
  const settings = resolveOptions("write", encoder.settings ?? {}, how.settings);
  const writer = await encoder.open(device, { pixelFormat, width, height, metadata: {} }, settings, contextFor(how));
  try {
    const room = createBand(pixelFormat, width, Math.min(step, height));
    for (let top = 0; top < (stopAt ?? height); top += step) {
      const given = image.subband(top, Math.min(step, height - top));
      const rows = room.subband(0, given.height);
      rows.bytes.set(given.bytes);
      await writer.writeRows(rows);
      ensure(sameBytes(rows.bytes, given.bytes), "writeRows to leave its rows unchanged", "other pixels in them");
      room.bytes.fill(0x5a);
    }
    if (stopAt === undefined) await writer.finish();
  } finally {
    await writer.close?.();
    await watch.close(how.linger);
  }
  return bytes();
}

/** Whether the Writer for a file that starts with `page` can go on to another. */
export async function hasNextPage(encoder: Encoder, page: View, given: object): Promise<boolean> {
  const { pixelFormat, width, height, metadata } = page;
  const settings = resolveOptions("write", encoder.settings ?? {}, given);
  const header = { pixelFormat, width, height, metadata, pageCount: 2 };
  const writer = await encoder.open(watchedOutput().device, header, settings, contextFor({}));
  await writer.close?.();
  return writer.nextPage !== undefined;
}
