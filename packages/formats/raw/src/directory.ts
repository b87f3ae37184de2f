import { dataViewOf, hasBytes, latin1Text } from "@gil-ts/codec";

const NEW_SUBFILE_TYPE = 254;
const IMAGE_WIDTH = 256;
const COMPRESSION = 259;
const PHOTOMETRIC = 262;
const MAKE = 271;
const STRIP_OFFSETS = 273;
const TILE_OFFSETS = 324;
export const SUB_IFDS = 330;
export const DNG_VERSION = 50706;
const SHORT = 3;
const ENTRY_BYTES = 12;

/** A colour filter array (TIFF/EP), and linear raw (DNG). */
const SENSOR_PHOTOMETRICS = [32803, 34892];
/** Sony, Epson, Samsung (two), Kodak (two), Nikon and Pentax. */
const CAMERA_COMPRESSIONS = [32767, 32769, 32770, 32772, 32867, 65000, 34713, 65535];

/** A TIFF directory, as far as the bytes at hand show it. */
export class Directory {
  readonly #view: DataView;
  readonly #little: boolean;
  /** Where each entry starts, by tag. */
  readonly #entries = new Map<number, number>();

  /** `link` is where the directory's offset is stored. */
  constructor(
    private readonly bytes: Uint8Array,
    link: number,
  ) {
    this.#view = dataViewOf(bytes);
    this.#little = hasBytes(bytes, "II");
    const start = this.#long(link);
    if (start < 8 || start + 2 > bytes.length) return;
    const end = Math.min(bytes.length, start + 2 + ENTRY_BYTES * this.#short(start));
    for (let at = start + 2; at + ENTRY_BYTES <= end; at += ENTRY_BYTES) this.#entries.set(this.#short(at), at);
  }

  #short(at: number): number {
    return this.#view.getUint16(at, this.#little);
  }

  #long(at: number): number {
    return at + 4 <= this.bytes.length ? this.#view.getUint32(at, this.#little) : 0;
  }

  #number(tag: number): number {
    const at = this.#entries.get(tag);
    if (at === undefined) return 0;
    return this.#short(at + 2) === SHORT ? this.#short(at + 8) : this.#long(at + 8);
  }

  /** Where a tag's values of `size` bytes start, and how many there are. */
  #values(tag: number, size: number): [start: number, count: number] {
    const at = this.#entries.get(tag);
    if (at === undefined) return [0, 0];
    const count = this.#long(at + 4);
    return [count * size <= 4 ? at + 8 : this.#long(at + 8), count];
  }

  has(tag: number): boolean {
    return this.#entries.has(tag);
  }

  get make(): string {
    const [start, count] = this.#values(MAKE, 1);
    return latin1Text(this.bytes.subarray(start, start + Math.min(count, 64)));
  }

  get compression(): number {
    return this.#number(COMPRESSION);
  }

  /** Where each strip or tile starts. */
  *dataOffsets(): Generator<number> {
    const tag = this.has(TILE_OFFSETS) ? TILE_OFFSETS : STRIP_OFFSETS;
    const size = this.#short((this.#entries.get(tag) ?? 0) + 2) === SHORT ? 2 : 4;
    const [start, count] = this.#values(tag, size);
    const end = Math.min(this.bytes.length, start + size * count);
    for (let at = start; at + size <= end; at += size) yield size === 2 ? this.#short(at) : this.#long(at);
  }

  get children(): Directory[] {
    const [start, count] = this.#values(SUB_IFDS, 4);
    // No camera writes more than a few.
    return Array.from({ length: Math.min(count, 16) }, (_, index) => new Directory(this.bytes, start + 4 * index));
  }

  get holdsSensorData(): boolean {
    return SENSOR_PHOTOMETRICS.includes(this.#number(PHOTOMETRIC)) || CAMERA_COMPRESSIONS.includes(this.compression);
  }

  /** Whether it has an image that is not a smaller copy of another. */
  get holdsMainImage(): boolean {
    return this.has(IMAGE_WIDTH) && (this.#number(NEW_SUBFILE_TYPE) & 1) === 0;
  }
}

/** Undefined if the bytes do not start a TIFF file. */
export function firstDirectory(bytes: Uint8Array): Directory | undefined {
  return hasBytes(bytes, "II*\0") || hasBytes(bytes, "MM\0*") ? new Directory(bytes, 4) : undefined;
}
