import { bitsAt, damaged, highBit } from "./bits.js";

// Finite State Entropy (RFC 8878, section 4.1).

/** For each state: its symbol, and the next state as a baseline plus some bits of the stream. */
export interface FseTable {
  readonly accuracyLog: number;
  readonly symbols: Uint8Array;
  readonly bits: Uint8Array;
  readonly baselines: Uint16Array;
}

/** The probability that stands for "less than 1". Such a symbol gets one state, at the end of the table. */
const RARE = -1;

/** The probabilities must add up to 2 to the power of `accuracyLog`. */
export function fseTable(accuracyLog: number, probabilities: readonly number[]): FseTable {
  const size = 1 << accuracyLog;
  const [symbols, bits, baselines] = [new Uint8Array(size), new Uint8Array(size), new Uint16Array(size)];
  let common = size;
  for (const [symbol, probability] of probabilities.entries()) if (probability === RARE) symbols[--common] = symbol;
  const stride = (size >> 1) + (size >> 3) + 3;
  for (let symbol = 0, state = 0; symbol < probabilities.length; symbol++) {
    for (let left = probabilities[symbol]; left > 0; left--) {
      symbols[state] = symbol;
      do state = (state + stride) & (size - 1);
      while (state >= common);
    }
  }
  const counters = probabilities.map(Math.abs);
  for (let state = 0; state < size; state++) {
    const counter = counters[symbols[state]]++;
    bits[state] = accuracyLog - highBit(counter);
    baselines[state] = (counter << bits[state]) - size;
  }
  return { accuracyLog, symbols, bits, baselines };
}

/** The table that gives `symbol` every time. */
export function constantTable(symbol: number): FseTable {
  return { accuracyLog: 0, symbols: Uint8Array.of(symbol), bits: new Uint8Array(1), baselines: new Uint16Array(1) };
}

/** The table that is described at the start of `bytes`, and what follows the description (section 4.1.1). */
export function readFseTable(bytes: Uint8Array, maxLog: number, maxSymbol: number): [FseTable, rest: Uint8Array] {
  const accuracyLog = 5 + bitsAt(bytes, 0, 4);
  if (accuracyLog > maxLog) throw damaged();
  const probabilities: number[] = [];
  let position = 4;
  for (let remaining = 1 << accuracyLog; remaining > 0; ) {
    const width = highBit(remaining + 1) + 1;
    const [half, spare] = [1 << (width - 1), (1 << width) - 2 - remaining];
    // The smallest values, one for each code that would go unused, take a bit less.
    let value = bitsAt(bytes, position, width - 1);
    if (value < spare) position += width - 1;
    else {
      value = bitsAt(bytes, position, width);
      if (value >= half) value -= spare;
      position += width;
    }
    probabilities.push(value - 1);
    remaining -= Math.abs(value - 1);
    for (let zeros = value === 1 ? 3 : 0; zeros === 3 && probabilities.length <= maxSymbol; position += 2) {
      zeros = bitsAt(bytes, position, 2);
      for (let count = 0; count < zeros; count++) probabilities.push(0);
    }
    if (probabilities.length > maxSymbol + 1 || position > 8 * bytes.length) throw damaged();
  }
  return [fseTable(accuracyLog, probabilities), bytes.subarray(Math.ceil(position / 8))];
}
