import { ByteWriter, memoryOutput } from "@gil-ts/codec";
import { directoryBytes, type Field, fileHeader } from "@gil-ts/codec/ifd";
import { type Context, GilError, type OutputDevice } from "@gil-ts/core";
import { littleEndian } from "./directory.js";

/** The header is given the room of BigTIFF's, so that the choice can wait until the file's size is known. */
const HEADER_BYTES = 16;
export const CLASSIC_BYTES = 2 ** 32;
/** Roughly what a field takes in memory besides its values. */
const FIELD_OVERHEAD = 64;

/** Stands in front of a device that cannot seek, and holds what is written until `send`. */
function heldOutput(device: OutputDevice, context: Context) {
  let [start, bytes] = [0, 0];
  const counted = {
    allocate(length: number) {
      bytes += length;
      return context.allocate(length);
    },
  };
  let held = memoryOutput(counted);
  return {
    write: (data: Uint8Array) => held.write(data),
    seek: (position: number) => held.seek(position - start),
    async flush() {},
    /** `end` is the position after the last byte that is held. */
    async send(end: number) {
      await held.copyTo(device);
      context.release(bytes);
      [held, start, bytes] = [memoryOutput(counted), end, 0];
    },
  };
}

function sameField(a: Field, b: Field | undefined): boolean {
  if (a.tag !== b?.tag) return false;
  if ("fields" in a && "fields" in b)
    return a.fields.length === b.fields.length && a.fields.every((field, at) => sameField(field, b.fields[at]));
  if (!("bytes" in a && "bytes" in b) || a.type !== b.type || a.bytes.length !== b.bytes.length) return false;
  return a.bytes.every((byte, at) => byte === b.bytes[at]);
}

function sizeOf(field: Field): number {
  if ("fields" in field) return field.fields.reduce((sum, inner) => sum + sizeOf(inner), FIELD_OVERHEAD);
  return FIELD_OVERHEAD + ("bytes" in field ? field.bytes.length : 8 * field.positions.length);
}

/**
 * Lays out a file as a header, and then each page's directory followed by its pixels. A directory is filled in when
 * its page ends, so a device that cannot seek gets the file a page at a time.
 */
export class Chain {
  readonly output: ByteWriter;
  readonly #held: ReturnType<typeof heldOutput> | undefined;
  /** Where the present page's directory stands. */
  #directory = 0;
  /** The directories so far, for as long as the file might outgrow classic TIFF and could then be mended. */
  readonly #pages: Field[][] = [];

  constructor(
    device: OutputDevice,
    private readonly bigTiff: boolean,
    private readonly context: Context,
  ) {
    this.#held = device.seek ? undefined : heldOutput(device, context);
    this.output = new ByteWriter(this.#held ?? device);
  }

  /** Leaves room for a directory like `fields`. */
  async startPage(fields: readonly Field[]): Promise<void> {
    const { output, bigTiff } = this;
    if (output.position === 0) {
      const header = new Uint8Array(HEADER_BYTES);
      header.set(fileHeader(HEADER_BYTES, { bigTiff, littleEndian }));
      await output.write(header);
    }
    this.#directory = output.position;
    await output.write(directoryBytes(fields, output.position, { bigTiff, littleEndian }));
  }

  async endPage(fields: readonly Field[], last: boolean): Promise<void> {
    const { output, bigTiff } = this;
    await output.write(new Uint8Array(output.position % 2));
    let end = output.position;
    await output.seek(this.#directory);
    await output.write(directoryBytes(fields, this.#directory, { bigTiff, littleEndian }, last ? 0 : end));
    await output.seek(end);
    const canMend = !this.#held || (last && this.#directory === HEADER_BYTES);
    if (!bigTiff && canMend) this.#remember(fields);
    if (!bigTiff && end >= CLASSIC_BYTES) {
      const message = "The file has passed 4 GiB, and the output cannot seek back to make it BigTIFF. Set bigTiff.";
      if (!canMend) throw new GilError("UNSUPPORTED", message);
      if (last) end = await this.#becomeBigTiff();
    }
    if (last || this.#held) await output.flush();
    await this.#held?.send(end);
  }

  /** Pages mostly repeat the fields of the one before, a profile above all, so those are held once. */
  #remember(fields: readonly Field[]): void {
    const before = this.#pages.at(-1) ?? [];
    const shared = fields.map((field, at) => (sameField(field, before[at]) ? before[at] : field));
    this.context.reserve(shared.reduce((sum, field, at) => sum + (field === before[at] ? 8 : sizeOf(field)), 0));
    this.#pages.push(shared);
  }

  /** Writes every directory again at the end, in BigTIFF's form, and gives the size of the file. */
  async #becomeBigTiff(): Promise<number> {
    const { output } = this;
    const variant = { bigTiff: true, littleEndian };
    const first = output.position;
    for (const [index, fields] of this.#pages.entries()) {
      const start = output.position;
      const next = index + 1 < this.#pages.length ? start + directoryBytes(fields, start, variant).length : 0;
      await output.write(directoryBytes(fields, start, variant, next));
    }
    const end = output.position;
    await output.seek(0);
    await output.write(fileHeader(first, variant));
    return end;
  }
}
