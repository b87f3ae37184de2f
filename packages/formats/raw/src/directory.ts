import { hasBytes, latin1Text } from "@gil-ts/codec";
import { bytesOf, childIfd, type Ifd, linkedIfd, numberOf } from "@gil-ts/codec/ifd";

const NEW_SUBFILE_TYPE = 254;
const IMAGE_WIDTH = 256;
const COMPRESSION = 259;
const PHOTOMETRIC = 262;
const MAKE = 271;
const STRIP_OFFSETS = 273;
const TILE_OFFSETS = 324;
export const SUB_IFDS = 330;
export const DNG_VERSION = 50706;
/** No camera writes more than a few. */
const MAX_CHILDREN = 16;

/** A colour filter array (TIFF/EP), and linear raw (DNG). */
const SENSOR_PHOTOMETRICS = [32803, 34892];
/** Sony, Epson, Samsung (two), Kodak (two), Nikon and Pentax. */
const CAMERA_COMPRESSIONS = [32767, 32769, 32770, 32772, 32867, 65000, 34713, 65535];

/** What a TIFF directory says of a camera's data, as far as the bytes at hand show it. */
export class Directory {
  constructor(private readonly ifd: Ifd) {}

  #number(tag: number): number {
    return numberOf(this.ifd, tag) ?? 0;
  }

  has(tag: number): boolean {
    return this.ifd.entries.has(tag);
  }

  get make(): string {
    return latin1Text(bytesOf(this.ifd, MAKE).subarray(0, 64));
  }

  get compression(): number {
    return this.#number(COMPRESSION);
  }

  /** Where each strip or tile starts. */
  *dataOffsets(): Generator<number> {
    const tag = this.has(TILE_OFFSETS) ? TILE_OFFSETS : STRIP_OFFSETS;
    for (let index = 0; ; index++) {
      const offset = numberOf(this.ifd, tag, index);
      if (offset === undefined) return;
      yield offset;
    }
  }

  get children(): Directory[] {
    const children = Array.from({ length: MAX_CHILDREN }, (_, index) => childIfd(this.ifd, SUB_IFDS, index));
    return children.filter((child) => child !== undefined).map((child) => new Directory(child));
  }

  get holdsSensorData(): boolean {
    return SENSOR_PHOTOMETRICS.includes(this.#number(PHOTOMETRIC)) || CAMERA_COMPRESSIONS.includes(this.compression);
  }

  /** Whether it has an image that is not a smaller copy of another. */
  get holdsMainImage(): boolean {
    return this.has(IMAGE_WIDTH) && (this.#number(NEW_SUBFILE_TYPE) & 1) === 0;
  }
}

export const isTiff = (bytes: Uint8Array) => hasBytes(bytes, "II*\0") || hasBytes(bytes, "MM\0*");

/** Undefined if the bytes do not start a TIFF file, or end before its first directory. */
export function firstDirectory(bytes: Uint8Array): Directory | undefined {
  const first = isTiff(bytes) ? linkedIfd(bytes) : undefined;
  return first && new Directory(first);
}
