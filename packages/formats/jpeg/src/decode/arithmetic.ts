// The scans of a file with arithmetic coding (T.81, F.2.4 and G.2). Such files are rare, so this is loaded on demand.
import type { ScanHeader } from "../scan.js";
import { AC_CLASS, type Tables } from "../tables.js";
import { type BitFeed, END_OF_FILE } from "./bit-feed.js";
import { type DecodeMemory, MAP_BYTES, MAX_CODED_MCU, SLOT, STATE, wordOf } from "./memory.js";
import { QmDecoder } from "./qm-decoder.js";

// Where the statistics bins of tables F.4 and F.5 start. X1 and X2 decide a magnitude's category, and the bin for the
// bits of a magnitude lies a fixed distance after that which decided it.
const [DC_SMALL, DC_LARGE, DC_X1, DC_BINS] = [4, 12, 20, 49];
const [AC_LOW_X2, AC_HIGH_X2, AC_BINS] = [189, 217, 245];
const TO_MAGNITUDE_BITS = 14;
/** The conditioning without a DAC segment: L = 0 and U = 1, and Kx = 5. */
const [DEFAULT_BOUNDS, DEFAULT_KX] = [0x10, 5];

const WORDS = /* @__PURE__ */ Uint8Array.from({ length: 64 }, (_, k) => wordOf(k));

/** What a scan knows of one of its components. Those that name the same table share their bins. */
interface Model {
  readonly dcBins: Uint8Array;
  readonly acBins: Uint8Array;
  /** A DC difference is "zero" up to `small`, and "large" above `large` (F.1.4.4.1.2). */
  readonly small: number;
  readonly large: number;
  readonly kx: number;
  dcContext: number;
  predictor: number;
}

/** Takes the place of the WebAssembly kernels for one scan, with the same slots, blocks and state. */
export class ArithmeticScan {
  readonly #coder: QmDecoder;
  readonly #bytes: Uint8Array;
  readonly #words: Int32Array;
  readonly #coefficients: Int16Array;
  readonly #models: Model[];
  #started = false;
  #failed = false;

  constructor(
    private readonly scan: ScanHeader,
    { conditioning }: Tables,
    private readonly memory: DecodeMemory,
    private readonly feed: BitFeed,
  ) {
    this.#bytes = new Uint8Array(memory.buffer);
    this.#words = new Int32Array(memory.buffer);
    this.#coefficients = new Int16Array(memory.buffer);
    this.#coder = new QmDecoder(this.#bytes);
    const dcBins = new Map(scan.tables.map(({ dc }) => [dc, new Uint8Array(DC_BINS)]));
    const acBins = new Map(scan.tables.map(({ ac }) => [ac, new Uint8Array(AC_BINS)]));
    this.#models = scan.tables.map(({ dc, ac }) => {
      const bounds = conditioning.get(dc) ?? DEFAULT_BOUNDS;
      return {
        // Both maps were made from these same numbers.
        dcBins: dcBins.get(dc) as Uint8Array,
        acBins: acBins.get(ac) as Uint8Array,
        small: (1 << (bounds & 15)) >> 1,
        large: 1 << (bounds >> 4),
        kx: conditioning.get(AC_CLASS + ac) ?? DEFAULT_KX,
        dcContext: 0,
        predictor: 0,
      };
    });
  }

  /** Begins a restart interval. */
  reset(): void {
    for (const model of this.#models) {
      model.dcBins.fill(0);
      model.acBins.fill(0);
      model.dcContext = model.predictor = 0;
    }
    this.#started = this.#failed = false;
  }

  /** Decodes a nonzero value's magnitude, given its first bin and X1 and X2 (figures F.23 and F.24). */
  #magnitude(bins: Uint8Array, first: number, x1: number, x2: number): number {
    const coder = this.#coder;
    if (!coder.decode(bins, first)) return 1;
    if (!coder.decode(bins, x1)) return 2;
    let top = 2;
    let at = x2;
    for (; coder.decode(bins, at); at++) {
      top *= 2;
      if (top < 0x8000) continue;
      this.#failed = true;
      return 0;
    }
    let value = top;
    for (let bit = top >> 1; bit > 0; bit >>= 1) if (coder.decode(bins, at + TO_MAGNITUDE_BITS)) value |= bit;
    return value + 1;
  }

  /** Figure F.19. */
  #dcFirst(model: Model, block: number): void {
    const { dcBins, dcContext } = model;
    model.dcContext = 0;
    if (this.#coder.decode(dcBins, dcContext)) {
      const sign = this.#coder.decode(dcBins, dcContext + 1);
      const magnitude = this.#magnitude(dcBins, dcContext + 2 + sign, DC_X1, DC_X1 + 1);
      if (magnitude > model.small) model.dcContext = (magnitude > model.large ? DC_LARGE : DC_SMALL) + 4 * sign;
      model.predictor = (model.predictor + (sign ? -magnitude : magnitude)) | 0;
    }
    this.#coefficients[block] = model.predictor << this.scan.low;
  }

  /** Figure F.20. It returns the place of the last coefficient that it set, or 0. */
  #acFirst({ acBins, kx }: Model, block: number): number {
    const coder = this.#coder;
    const { start, end, low } = this.scan;
    let last = 0;
    for (let k = Math.max(1, start); k <= end && !this.#failed && !coder.decode(acBins, 3 * k - 3); last = k++) {
      while (k <= end && !coder.decode(acBins, 3 * k - 2)) k++;
      if (k > end) {
        this.#failed = true;
        break;
      }
      const sign = coder.decodeFixed();
      const magnitude = this.#magnitude(acBins, 3 * k - 1, 3 * k - 1, k <= kx ? AC_LOW_X2 : AC_HIGH_X2);
      this.#coefficients[block + WORDS[k]] = (sign ? -magnitude : magnitude) << low;
    }
    return last;
  }

  /** G.1.3.3. No coefficient beyond `known` is set. It returns the place of the last one that it reached, or 0. */
  #acRefinement({ acBins }: Model, block: number, known: number): number {
    const [coder, coefficients] = [this.#coder, this.#coefficients];
    const { start, end, low } = this.scan;
    // The block cannot end before the last coefficient of the earlier scans, so no such decision is coded there.
    let eobx = Math.min(known, end);
    while (eobx >= start && coefficients[block + WORDS[eobx]] === 0) eobx--;
    let last = 0;
    for (let k = start; k <= end && (k <= eobx || !coder.decode(acBins, 3 * k - 3)); last = k++) {
      while (k <= end && coefficients[block + WORDS[k]] === 0 && !coder.decode(acBins, 3 * k - 2)) k++;
      if (k > end) {
        this.#failed = true;
        break;
      }
      const value = coefficients[block + WORDS[k]];
      if (value === 0) coefficients[block + WORDS[k]] = (coder.decodeFixed() ? -1 : 1) << low;
      else if (coder.decode(acBins, 3 * k - 1)) coefficients[block + WORDS[k]] += Math.sign(value) << low;
    }
    return last;
  }

  #decodeBlock(slot: number, mcu: number): void {
    const words = this.#words;
    const { start, end, high, low } = this.scan;
    const model = this.#models[words[slot + SLOT.predictor] / 4 - STATE.predictors];
    const block = (words[slot + SLOT.block] + mcu * words[slot + SLOT.step]) >> 1;
    if (start > 0) {
      // The first byte of a block's map holds the place of its last nonzero coefficient.
      const map = words[slot + SLOT.map] + mcu * MAP_BYTES;
      const known = this.#bytes[map];
      const last = high === 0 ? this.#acFirst(model, block) : this.#acRefinement(model, block, known);
      this.#bytes[map] = Math.max(known, last);
    } else if (high > 0) this.#coefficients[block] |= this.#coder.decodeFixed() << low;
    else {
      this.#dcFirst(model, block);
      if (end > 0) this.#acFirst(model, block);
    }
  }

  /** Decodes the MCUs of a row from `first` up to `end`, and returns the one that it got to, as the kernels do. */
  decode(slotCount: number, first: number, end: number): number {
    const { feed } = this;
    const coder = this.#coder;
    const slots = this.memory.at.slots / 4;
    coder.tail = this.#words[STATE.tail];
    let mcu = first;
    for (; mcu < end && feed.ready && !this.#failed; mcu++) {
      const from = feed.address;
      coder.next = from;
      if (!this.#started) coder.start();
      this.#started = true;
      for (let slot = 0; slot < slotCount; slot++) this.#decodeBlock(slots + slot * SLOT.size, mcu);
      // The feed promises no more than this, which is far more than 8-bit samples can need.
      if (from - coder.next > MAX_CODED_MCU) this.#failed = true;
      // Only a marker shows that the rest is zeros. Leaving the feed past its end reports the data as too short.
      feed.address = feed.end === END_OF_FILE ? coder.next : Math.max(coder.next, coder.tail);
    }
    this.#words[STATE.failed] = Number(this.#failed);
    return mcu;
  }
}
