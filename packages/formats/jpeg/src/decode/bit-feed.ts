import type { ByteReader } from "@gil-ts/codec";
import { BITS_BYTES, type DecodeMemory, PIECE_BYTES, STATE } from "./memory.js";

/** The kernels look this many bits past their cursor. */
const LOOKAHEAD = 57;
export const END_OF_FILE = -1;

/**
 * Keeps the kernels supplied with the bits between one marker and the next. Most calls need no new bytes from the
 * file, and restart intervals can be tiny, so only `fetch` is asynchronous.
 */
export class BitFeed {
  /** The marker that ends these bits, once it has been seen. `input` is then at its 0xff. */
  end: number | undefined;
  readonly #bytes: Uint8Array;
  readonly #state: Int32Array;
  readonly #top: number;
  /** The copy of the next bytes of `input`. */
  #pieceAt = 0;
  #pieceEnd = 0;

  /** `margin` is the most bytes that one MCU can take. */
  constructor(
    private readonly input: ByteReader,
    private readonly memory: DecodeMemory,
    private readonly margin: number,
  ) {
    this.#bytes = new Uint8Array(memory.buffer);
    this.#state = new Int32Array(memory.buffer);
    this.#top = memory.at.bits + BITS_BYTES - 1;
    this.#empty();
  }

  /** The cursor at the first bit of the byte at `address`. */
  #cursorAt(address: number): number {
    return 8 * (address + 1) - LOOKAHEAD;
  }

  #empty(): void {
    this.#state[STATE.tail] = this.#top;
    this.#state[STATE.cursor] = this.#cursorAt(this.#top);
    this.#state[STATE.floor] = 2 ** 31 - 1;
  }

  /** Negative if the kernels have run past the end. */
  get bitsLeft(): number {
    return this.#state[STATE.cursor] - this.#cursorAt(this.#state[STATE.tail]);
  }

  /** Where the next byte is, for a decoder that takes whole bytes. Each lies below the one before. */
  get address(): number {
    return (this.#state[STATE.cursor] + LOOKAHEAD - 1) >> 3;
  }

  set address(address: number) {
    this.#state[STATE.cursor] = this.#cursorAt(address);
  }

  /** Whether the kernels can decode an MCU. */
  get ready(): boolean {
    return this.#state[STATE.cursor] >= this.#state[STATE.floor];
  }

  #settle(): void {
    const tail = this.#state[STATE.tail];
    const open = this.end === undefined;
    this.#state[STATE.floor] = this.#cursorAt(tail) + (open ? 8 * this.margin : 0);
    // What a damaged MCU finds past the end must not depend on how the file arrived.
    if (!open) this.#bytes.fill(0, tail - this.margin - 8, tail + 1);
  }

  /** Unstuffs what has been fetched, and says whether that got anywhere. Only while not `ready`. */
  pump(): boolean {
    const state = this.#state;
    const length = this.#pieceEnd - this.#pieceAt;
    if (length === 0) return false;
    if (state[STATE.tail] - length - this.margin - 64 < this.memory.at.bits) {
      const first = this.address;
      this.#bytes.copyWithin(state[STATE.tail] + 1 + this.#top - first, state[STATE.tail] + 1, first + 1);
      state[STATE.tail] += this.#top - first;
      state[STATE.cursor] += 8 * (this.#top - first);
    }
    const stop = this.memory.kernels.unstuff(this.#pieceAt, this.#pieceEnd);
    const used = stop - this.#pieceAt;
    this.input.advance(used);
    this.#pieceAt = stop;
    if (stop + 1 < this.#pieceEnd) this.end = this.#bytes[stop + 1];
    this.#settle();
    return used > 0 || this.end !== undefined;
  }

  /** Gets more of the file, for when `pump` has got nowhere. */
  async fetch(): Promise<void> {
    // What is left of a piece is a 0xff that needs the byte after it.
    if (!(await this.input.fill(this.#pieceEnd - this.#pieceAt + 1))) {
      this.end = END_OF_FILE;
      this.#settle();
      return;
    }
    const piece = this.input.buffered.subarray(0, PIECE_BYTES);
    this.#pieceAt = this.memory.at.piece;
    this.#pieceEnd = this.#pieceAt + piece.length;
    this.#bytes.set(piece, this.#pieceAt);
  }

  /** Throws away the bits so far, and says whether they held a whole byte. */
  discard(): boolean {
    const spare = this.bitsLeft >= 8;
    this.#empty();
    return spare;
  }

  /** Goes on after the marker that ended the bits. */
  passMarker(): void {
    this.input.advance(2);
    this.#pieceAt += 2;
    this.end = undefined;
    this.#empty();
  }
}
