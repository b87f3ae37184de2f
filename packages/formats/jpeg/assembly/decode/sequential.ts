import { blockOf, decodeDc, entryFor, hasValue, lengthOf, peek, runOf, signedValue } from "./huffman";
import { CURSOR, FAILED, FLOOR, OFFSETS, SLOT_AC, SLOT_BYTES } from "./memory";

/**
 * Decodes the MCUs of a row from `mcu` up to `end` into zeroed blocks (T.81, F.2.2). Like each scan's function, it
 * returns the MCU that it got to, which is short of `end` if the bits ran low or went wrong.
 */
export function decodeSequential(slots: usize, slotCount: i32, mcu: i32, end: i32): i32 {
  const slotsEnd = slots + slotCount * SLOT_BYTES;
  let cursor = load<i32>(CURSOR);
  for (; mcu < end && cursor >= load<i32>(FLOOR) && !load<i32>(FAILED); mcu++) {
    for (let slot = slots; slot < slotsEnd; slot += SLOT_BYTES) {
      const block = inline.always(blockOf(slot, mcu));
      const table = load<usize>(slot, SLOT_AC);
      cursor = inline.always(decodeDc(slot, block, 0, cursor));
      let ahead = inline.always(peek(cursor));
      let place = 0;
      do {
        // The lookup uses what the last turn left over, so that it need not wait for this load.
        const bits = inline.always(peek(cursor));
        const entry = inline.always(entryFor(table, ahead));
        ahead = bits << u64(entry);
        cursor -= lengthOf(entry);
        place += runOf(entry) + 1;
        if (hasValue(entry)) store<i16>(block + load<u8>(place, OFFSETS), inline.always(signedValue(entry, bits)));
        else if (runOf(entry) !== 15) break;
      } while (place < 63);
    }
  }
  store<i32>(CURSOR, cursor);
  return mcu;
}
