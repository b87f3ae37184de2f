import { ByteReader, corrupt, dataViewOf, seekable, truncated, unsupported } from "@gil-ts/codec";
import type { InputDevice, ReadContext } from "@gil-ts/core";
import { fileFormat } from "./format.js";

const BIG_TIFF = 43;

/** A TIFF file whose header has been read (TIFF 6.0, section 2), and whose bytes can be reached in any order. */
export class TiffFile {
  #lastRead: Promise<unknown> = Promise.resolve();
  #metadataBytes = 0;

  private constructor(
    private readonly input: ByteReader,
    readonly context: ReadContext,
    readonly littleEndian: boolean,
    readonly bigTiff: boolean,
    /** The whole file is in memory, because its device cannot seek. */
    private readonly buffered: boolean,
  ) {}

  static async open(device: InputDevice, context: ReadContext): Promise<TiffFile> {
    const input = await seekable(new ByteReader(device), context);
    const start = await input.take(8);
    if (!fileFormat.detect(start)) throw corrupt("The file does not start with a TIFF header.");
    const littleEndian = start[0] === 0x49;
    const view = dataViewOf(start);
    const bigTiff = view.getUint16(2, littleEndian) === BIG_TIFF;
    if (bigTiff && view.getUint16(4, littleEndian) !== 8) throw unsupported("BigTIFF offsets must have 8 bytes.");
    return new TiffFile(input, context, littleEndian, bigTiff, !device.seek);
  }

  /** Infinity if the device does not know it. */
  get size(): number {
    return this.input.device.size ?? Infinity;
  }

  /** The bytes of an offset or a count. */
  get wordBytes(): 4 | 8 {
    return this.bigTiff ? 8 : 4;
  }

  /** The bytes of metadata that the present page may still take. */
  get metadataRoom(): number {
    return this.context.limits.maxMetadata - this.#metadataBytes;
  }

  countMetadata(bytes: number): void {
    this.#metadataBytes += bytes;
    this.context.countMetadata(bytes);
  }

  /** Each page is counted against the limits afresh, with what it takes over from the last. */
  turnPage(): void {
    this.#metadataBytes = 0;
    if (this.buffered) this.context.reserve(this.size);
  }

  unsigned(view: DataView, at: number, bytes: 2 | 4 | 8): number {
    if (bytes === 8) return Number(view.getBigUint64(at, this.littleEndian));
    return bytes === 4 ? view.getUint32(at, this.littleEndian) : view.getUint16(at, this.littleEndian);
  }

  async unsignedAt(position: number, bytes: 2 | 4 | 8): Promise<number> {
    // A chain of pages takes a few of these for each page, and most are in the buffer already.
    const { buffered } = this.input;
    const at = position - this.input.position;
    if (at >= 0 && at + bytes <= buffered.length) return this.unsigned(dataViewOf(buffered), at, bytes);
    return this.unsigned(dataViewOf(await this.read(position, bytes)), 0, bytes);
  }

  /** Fills `into`, or as much of it as the file has from `position` on, and gives that part. Calls may overlap. */
  readUpTo(position: number, into: Uint8Array): Promise<Uint8Array> {
    const read = this.#lastRead.then(() => this.#readNow(position, into));
    this.#lastRead = read.catch(() => {});
    return read;
  }

  async #readNow(position: number, into: Uint8Array): Promise<Uint8Array> {
    if (position < 0 || position >= Math.min(this.size, Number.MAX_SAFE_INTEGER)) return into.subarray(0, 0);
    await this.input.seek(position);
    return into.subarray(0, await this.input.readUpTo(into));
  }

  /** A copy of `length` bytes. The caller bounds `length`, or counts it against a limit. */
  async read(position: number, length: number): Promise<Uint8Array> {
    if (position + length > this.size) throw truncated();
    const bytes = await this.readUpTo(position, new Uint8Array(length));
    if (bytes.length < length) throw truncated();
    return bytes;
  }
}
