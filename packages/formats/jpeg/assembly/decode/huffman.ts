import {
  FAILED,
  LOOKUP_BITS,
  SLOT_BLOCK,
  SLOT_DC,
  SLOT_PREDICTOR,
  SLOT_STEP,
  TABLE_ENDS,
  TABLE_ENTRIES,
  TABLE_STARTS,
} from "./memory";

/** The next 57 bits or more, from the top bit down. The cursor is the bit address of the 57th. */
export function peek(cursor: i32): u64 {
  return load<u64>(cursor >> 3) << u64(~cursor & 7);
}

// An entry has four bytes: the bits of its code and value together, the zeros that it skips, the bits of its code, and
// the bits of its value.
export function lengthOf(entry: u32): i32 {
  return entry & 0xff;
}
export function runOf(entry: u32): i32 {
  return (entry >> 8) & 0xff;
}
export function hasValue(entry: u32): bool {
  return entry >= 1 << 24;
}

/** T.81, figure F.16. Bits that are no code end the block, and are reported when the MCU is done. */
function longEntry(table: usize, bits: u64): u32 {
  for (let length = LOOKUP_BITS + 1; length <= 16; length++) {
    const code = i32(bits >> (64 - length));
    if (code < load<i32>(table + 4 * length, TABLE_ENDS)) {
      return load<u32>(table + 4 * (code + load<i32>(table + 4 * length, TABLE_STARTS)), TABLE_ENTRIES);
    }
  }
  store<i32>(FAILED, 1);
  return 16;
}

/** The entry for the code at the top of `bits`. */
export function entryFor(table: usize, bits: u64): u32 {
  const entry = load<u32>(table + (usize(bits >> (64 - LOOKUP_BITS)) << 2));
  return entry !== 0 ? entry : inline.always(longEntry(table, bits));
}

/** The signed value that follows a code (T.81, F.2.2.1). A leading 0 marks a negative one, stored inverted. */
export function signedValue(entry: u32, bits: u64): i32 {
  // A shift uses only the low bits of its count, so the fields need no masks.
  const field = i32((bits << u64(entry >> 16)) >> 32);
  const negative = ~field >> 31;
  return (((field ^ negative) >>> (0 - (entry >> 24))) ^ negative) - negative;
}

export function blockOf(slot: usize, mcu: i32): usize {
  return load<usize>(slot, SLOT_BLOCK) + mcu * load<usize>(slot, SLOT_STEP);
}

/** Decodes a block's DC value, shifted up by `low`, and returns the cursor after it. */
export function decodeDc(slot: usize, block: usize, low: i32, cursor: i32): i32 {
  const bits = inline.always(peek(cursor));
  const entry = inline.always(entryFor(load<usize>(slot, SLOT_DC), bits));
  const predictor = load<usize>(slot, SLOT_PREDICTOR);
  const value = load<i32>(predictor) + select<i32>(inline.always(signedValue(entry, bits)), 0, hasValue(entry));
  store<i32>(predictor, value);
  store<i16>(block, value << low);
  return cursor - lengthOf(entry);
}
