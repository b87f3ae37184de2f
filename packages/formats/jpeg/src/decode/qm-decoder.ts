// The adaptive binary arithmetic decoder of T.81, annex D.

// The columns of table D.3, which has a row for each state of the probability estimate.
const QE = [
  0x5a1d, 0x2586, 0x1114, 0x080b, 0x03d8, 0x01da, 0x00e5, 0x006f, 0x0036, 0x001a, 0x000d, 0x0006, 0x0003, 0x0001,
  0x5a7f, 0x3f25, 0x2cf2, 0x207c, 0x17b9, 0x1182, 0x0cef, 0x09a1, 0x072f, 0x055c, 0x0406, 0x0303, 0x0240, 0x01b1,
  0x0144, 0x00f5, 0x00b7, 0x008a, 0x0068, 0x004e, 0x003b, 0x002c, 0x5ae1, 0x484c, 0x3a0d, 0x2ef1, 0x261f, 0x1f33,
  0x19a8, 0x1518, 0x1177, 0x0e74, 0x0bfb, 0x09f8, 0x0861, 0x0706, 0x05cd, 0x04de, 0x040f, 0x0363, 0x02d4, 0x025c,
  0x01f8, 0x01a4, 0x0160, 0x0125, 0x00f6, 0x00cb, 0x00ab, 0x008f, 0x5b12, 0x4d04, 0x412c, 0x37d8, 0x2fe8, 0x293c,
  0x2379, 0x1edf, 0x1aa9, 0x174e, 0x1424, 0x119c, 0x0f6b, 0x0d51, 0x0bb6, 0x0a40, 0x5832, 0x4d1c, 0x438e, 0x3bdd,
  0x34ee, 0x2eae, 0x299a, 0x2516, 0x5570, 0x4ca9, 0x44d9, 0x3e22, 0x3824, 0x32b4, 0x2e17, 0x56a8, 0x4f46, 0x47e5,
  0x41cf, 0x3c3d, 0x375e, 0x5231, 0x4c0f, 0x4639, 0x415e, 0x5627, 0x50e7, 0x4b85, 0x5597, 0x504f, 0x5a10, 0x5522,
  0x59eb,
];
const NEXT_LPS = [
  1, 14, 16, 18, 20, 23, 25, 28, 30, 33, 35, 9, 10, 12, 15, 36, 38, 39, 40, 42, 43, 45, 46, 48, 49, 51, 52, 54, 56, 57,
  59, 60, 62, 63, 32, 33, 37, 64, 65, 67, 68, 69, 70, 72, 73, 74, 75, 77, 78, 79, 48, 50, 50, 51, 52, 53, 54, 55, 56,
  57, 58, 59, 61, 61, 65, 80, 81, 82, 83, 84, 86, 87, 87, 72, 72, 74, 74, 75, 77, 77, 80, 88, 89, 90, 91, 92, 93, 86,
  88, 95, 96, 97, 99, 99, 93, 95, 101, 102, 103, 104, 99, 105, 106, 107, 103, 105, 108, 109, 110, 111, 110, 112, 112,
];
/** After the more probable symbol, each state goes on to the next, except for these. */
const NEXT_MPS: Readonly<Record<number, number>> = {
  13: 13,
  35: 9,
  63: 32,
  79: 48,
  87: 71,
  94: 86,
  100: 93,
  104: 99,
  107: 103,
  109: 107,
  111: 109,
  112: 111,
};
const SWITCH_MPS = [0, 14, 36, 64, 80, 88, 95, 105, 110, 112];

// A statistics bin holds twice its state, plus its more probable symbol. These tables are indexed by that value.
const byBin = (value: (state: number, mps: number) => number) =>
  Uint16Array.from({ length: 2 * QE.length }, (_, bin) => value(bin >> 1, bin & 1));
const BIN_QE = /* @__PURE__ */ byBin((state) => QE[state]);
const AFTER_MPS = /* @__PURE__ */ byBin((state, mps) => 2 * (NEXT_MPS[state] ?? state + 1) + mps);
const AFTER_LPS = /* @__PURE__ */ byBin(
  (state, mps) => 2 * NEXT_LPS[state] + (mps ^ Number(SWITCH_MPS.includes(state))),
);

/** Decodes binary decisions from unstuffed bytes, which lie in memory at falling addresses. */
export class QmDecoder {
  /** The address of the next byte. Those at `tail` and below read as zero, since an encoder leaves final zeros out. */
  next = 0;
  tail = 0;
  /** The size of the interval, and the code's offset in it. `#c` has `#ct` more bits below those of `#a`. */
  #a = 0;
  #c = 0;
  #ct = 0;
  readonly #fixed = new Uint8Array(1);

  constructor(private readonly bytes: Uint8Array) {}

  #byte(): number {
    const at = this.next--;
    return at > this.tail ? this.bytes[at] : 0;
  }

  /** Begins a scan or a restart interval (D.2.7). */
  start(): void {
    this.#a = 0x10000;
    this.#c = (this.#byte() << 8) | this.#byte();
    this.#ct = 0;
  }

  /** Decodes a decision, and updates the estimate in `bins[at]` (D.2.4 to D.2.6). */
  decode(bins: Uint8Array, at: number): number {
    const bin = bins[at];
    const qe = BIN_QE[bin];
    const lower = this.#a - qe;
    const inLower = this.#c < lower << this.#ct;
    if (inLower && lower >= 0x8000) {
      this.#a = lower;
      return bin & 1;
    }
    // The more probable symbol has whichever part of the interval is larger.
    const isMps = inLower === lower >= qe;
    bins[at] = isMps ? AFTER_MPS[bin] : AFTER_LPS[bin];
    if (!inLower) this.#c -= lower << this.#ct;
    const size = inLower ? lower : qe;
    const shift = Math.clz32(size) - 16;
    this.#a = size << shift;
    // The offset is below the interval, so it never has more than 16 + 7 bits.
    for (this.#ct -= shift; this.#ct < 0; this.#ct += 8) this.#c = (this.#c << 8) | this.#byte();
    return isMps ? bin & 1 : ~bin & 1;
  }

  /** Decodes a decision whose two values are always equally likely, such as a sign. */
  decodeFixed(): number {
    this.#fixed[0] = 0;
    return this.decode(this.#fixed, 0);
  }
}
