import { corrupt, unsupported } from "@gil-ts/codec";
import type { ReadContext } from "@gil-ts/core";
import { chunkRowBytes } from "../chunk-size.js";
import { pooled } from "../compression/pool.js";
import { type Decompressor, endsEarly, PIECE_BYTES, type Pieces, type Wanted } from "../decompressor.js";
import { FAX_OPTION } from "../fields.js";
import type { Page } from "../page.js";
import type { StoredBytes } from "../stored-bytes.js";
import { END_OF_LINE } from "./codes.js";
import { RowDecoder, RUN_BITS } from "./row-decoder.js";

// TIFF 6.0, sections 10 and 11.
const EOL_BITS = 12;
const EOL_ZEROS = EOL_BITS - 1;
/** A noisy strip that lacks more rows than this has been cut short. */
const MAX_JOINED_ROWS = 16;
const MAX_WIDTH = 2 ** 28;

interface Scheme {
  readonly compression: Page["layout"]["compression"];
  readonly width: number;
  readonly rowBytes: number;
  /** Of T4Options or T6Options. */
  readonly options: number;
}

/** "starved" asks for more input, after which the same call can be made again. */
type Outcome = "row" | "damaged" | "endOfPage" | "starved";

/** Finds the rows in the three kinds of fax data. */
class FaxDecoder {
  readonly #rows: RowDecoder;
  readonly #piece: Uint8Array;
  #endBit = 0;
  /** The rest of the strip or tile has been fetched. */
  #complete = false;
  /** Group 3 should have an end-of-line code before each row, but some writers leave them all out. */
  #hasEols = false;
  #afterDamage = false;
  /** Some row of this strip or tile was bad, or had stray bits after it. */
  #noisy = false;
  /** Where the codes of the last row start. */
  #rowBit = 0;

  constructor(
    private readonly context: ReadContext,
    private readonly scheme: Scheme,
  ) {
    this.#rows = new RowDecoder(context, scheme.width);
    this.#piece = context.allocate(Math.ceil(PIECE_BYTES / scheme.rowBytes) * scheme.rowBytes);
  }

  /** Goes to the last eleven zeros before the next 1 that has as many. False if the input ends first. */
  #findEol(): boolean {
    const rows = this.#rows;
    for (; rows.bit + EOL_BITS <= this.#endBit; rows.bit++) {
      const next = rows.peek(EOL_BITS);
      if (next === 1) return true;
      if (next > 1 && !this.#afterDamage) {
        this.#afterDamage = this.#noisy = true;
        this.context.warn("The fax data has stray bits between its rows.");
      }
    }
    return false;
  }

  #decodeRow(): Outcome {
    const rows = this.#rows;
    const { compression, options } = this.scheme;
    const group3 = compression === "ccitt-g3";
    if (!this.#complete && rows.bit + EOL_BITS > this.#endBit) return "starved";
    this.#hasEols ||= group3 && rows.peek(EOL_ZEROS) === 0;
    if (this.#hasEols && !this.#findEol()) return "starved";

    const start = rows.bit;
    if (this.#hasEols) rows.bit += EOL_BITS;
    let twoDimensional = compression === "ccitt-g4";
    if (group3 && options & FAX_OPTION.twoDimensional) {
      twoDimensional = rows.peek(1) === 0;
      rows.bit++;
    }
    this.#rowBit = rows.bit;
    if (twoDimensional ? rows.decode2D() : rows.decode1D()) {
      if (compression === "ccitt-rle") rows.bit += -rows.bit & 7;
      this.#afterDamage = false;
      return "row";
    }
    if (!rows.overran && rows.bit + (this.#complete ? 1 : 3 * RUN_BITS) > this.#endBit) {
      rows.bit = start;
      return "starved";
    }
    // A page closes with end-of-line codes and nothing between them: two in Group 4, and six in Group 3.
    const marker = group3 ? `${END_OF_LINE}${options & FAX_OPTION.twoDimensional ? "1" : ""}` : END_OF_LINE;
    const closing = marker + END_OF_LINE;
    if (rows.bit === this.#rowBit && rows.peek(closing.length) === Number.parseInt(closing, 2)) return "endOfPage";
    return "damaged";
  }

  /** Throws if later rows are lost too. One bad row is routine on a telephone line, so libtiff only warns of it. */
  #surviveDamage(onlyLastRow: boolean): void {
    const { options, compression } = this.scheme;
    const rows = this.#rows;
    // These are the codes that enter it, from two dimensions and from one.
    if (options & FAX_OPTION.uncompressedMode && (rows.peek(10) === 0b1111 || rows.peek(12) === 0b1111)) {
      throw unsupported("The uncompressed mode of fax data is not supported.");
    }
    // Zeros in place of a code are the padding after data that has been cut short.
    const contained = this.#hasEols || rows.overran || (onlyLastRow && rows.peek(RUN_BITS) !== 0);
    if (!contained) throw corrupt("The fax data is damaged.");
    this.context.warn("The fax has a bad row, of which the rest was left blank.");
    if (compression === "ccitt-rle") rows.bit += -rows.bit & 7;
    // A false code may have taken some zeros of the next end-of-line code.
    if (this.#hasEols) rows.bit = this.#rowBit;
    this.#afterDamage = this.#noisy = true;
    rows.abandonRow();
  }

  async #refill(stored: StoredBytes): Promise<void> {
    const rows = this.#rows;
    this.#complete = !(await stored.refill(rows.bit >>> 3));
    this.#endBit = 8 * stored.length;
    rows.bit &= 7;
    rows.setInput(stored.view, stored.length);
  }

  async *decompress(stored: StoredBytes, { bytes }: Wanted): Pieces {
    const { rowBytes } = this.scheme;
    this.#rows.reset();
    this.#hasEols = this.#afterDamage = this.#noisy = false;
    await this.#refill(stored);
    let outcome: Outcome = "row";
    for (let left = bytes; left > 0; ) {
      const piece = this.#piece.subarray(0, Math.min(left, this.#piece.length)).fill(0);
      let made = 0;
      while (made < piece.length && outcome !== "endOfPage") {
        outcome = this.#decodeRow();
        if (outcome !== "row") break;
        this.#rows.finishRow(piece, made);
        made += rowBytes;
      }
      // Noise that hits an end-of-line code joins two rows, and leaves the data one short.
      const short = outcome === "starved" && this.#complete && this.#hasEols && this.#noisy && !stored.fileEnded;
      if (short && left - made <= MAX_JOINED_ROWS * rowBytes) outcome = "endOfPage";
      if (outcome === "endOfPage") {
        this.context.warn("The fax data closes before the last row, so the rest is blank.");
        made = piece.length;
      }
      yield piece.subarray(0, made);
      left -= made;

      if (outcome === "starved") {
        if (this.#complete) throw endsEarly();
        await this.#refill(stored);
      } else if (outcome === "damaged") {
        this.#surviveDamage(left === rowBytes && left < bytes);
        const row = this.#piece.subarray(0, rowBytes).fill(0);
        this.#rows.finishRow(row, 0);
        yield row;
        left -= rowBytes;
      }
    }
  }
}

export async function faxDecompressor({ file, directory, layout }: Page): Promise<Decompressor> {
  const { compression, chunk } = layout;
  if (layout.depth !== 1 || layout.samplesPerPixel !== layout.planes) throw corrupt("Fax data must have 1-bit pixels.");
  if (chunk.width > MAX_WIDTH) throw unsupported(`Fax rows of over ${MAX_WIDTH} pixels are not supported.`);
  const scheme = {
    compression,
    width: chunk.width,
    rowBytes: chunkRowBytes(layout),
    options: await directory.integer(compression === "ccitt-g3" ? "T4Options" : "T6Options", 0),
  };
  return pooled(
    () => new FaxDecoder(file.context, scheme),
    (decoder, stored, wanted) => decoder.decompress(stored, wanted),
  );
}
