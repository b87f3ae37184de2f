import { corrupt } from "@gil-ts/codec";

export const damaged = () => corrupt("The Zstandard data is damaged.");

/** The position of the highest bit that is set. */
export const highBit = (value: number) => 31 - Math.clz32(value);

/** Up to 25 bits, lowest first, from the bit at `position`. Outside `bytes` there are zeros. */
export function bitsAt(bytes: Uint8Array, position: number, count: number): number {
  const at = position >> 3;
  const word = bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
  return (word >>> (position & 7)) & ((1 << count) - 1);
}

/** A stream that is read from its last bit to its first (RFC 8878, section 4.1). */
export class BackwardBits {
  /** The bits that have not been read. It is negative once more were asked for than there are. */
  left: number;
  readonly #view: DataView;
  /** Below this bit, a whole word can be loaded. */
  readonly #wordsEnd: number;

  constructor(private readonly bytes: Uint8Array) {
    const last = bytes.at(-1);
    if (!last) throw damaged();
    this.left = 8 * (bytes.length - 1) + highBit(last);
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#wordsEnd = 8 * (bytes.length - 3);
  }

  /** Up to 25 bits. */
  peek(count: number): number {
    const position = this.left - count;
    if (position < 0 || position >= this.#wordsEnd) return bitsAt(this.bytes, position, count);
    return (this.#view.getInt32(position >> 3, true) >>> (position & 7)) & ((1 << count) - 1);
  }

  /** Up to 25 bits. */
  read(count: number): number {
    const value = this.peek(count);
    this.left -= count;
    return value;
  }
}
