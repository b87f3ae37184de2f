import { hasRoom, isCounting, putSymbol } from "./bits";
import { blockOf, mapOf, putAc, putDc } from "./coefficients";
import { SLOT_AC, SLOT_BYTES } from "./memory";

const END_OF_BLOCK = 0;

function encodeMcus(counting: bool, slots: usize, slotsEnd: usize, mcu: i32, end: i32): i32 {
  for (; mcu < end && hasRoom(); mcu++) {
    for (let slot = slots; slot < slotsEnd; slot += SLOT_BYTES) {
      const block = inline.always(blockOf(slot, mcu));
      const table = load<usize>(slot, SLOT_AC);
      const map = inline.always(mapOf(block, 0)) & ~1;
      inline.always(putDc(counting, slot, block, 0));
      const next = inline.always(putAc(counting, table, block, map, 1, 0));
      if (next < 64) inline.always(putSymbol(counting, table, END_OF_BLOCK, 0, 0));
    }
  }
  return mcu;
}

/**
 * Codes the MCUs of a row from `mcu` up to `end` (T.81, F.1.2). Like each scan's function, it returns the MCU that it
 * got to, which is short of `end` if the bits must first be taken away.
 */
export function encodeSequential(slots: usize, slotCount: i32, mcu: i32, end: i32): i32 {
  const slotsEnd = slots + slotCount * SLOT_BYTES;
  if (isCounting()) return inline.always(encodeMcus(true, slots, slotsEnd, mcu, end));
  return inline.always(encodeMcus(false, slots, slotsEnd, mcu, end));
}
