// Fields of 1 to 32 bits that start `skip` (0 to 7) bits into the byte `at`. Writes leave the bits around them alone.

export function readLowFirst(bytes: Uint8Array, at: number, skip: number, bits: number): number {
  let value = bytes[at] >> skip;
  for (let have = 8 - skip; have < bits; have += 8) value |= bytes[++at] << have;
  return (value & (-1 >>> (32 - bits))) >>> 0;
}

export function readHighFirst(bytes: Uint8Array, at: number, skip: number, bits: number): number {
  let value = bytes[at] & (0xff >> skip);
  let missing = bits - (8 - skip);
  if (missing <= 0) return value >> -missing;
  for (; missing >= 8; missing -= 8) value = (value << 8) | bytes[++at];
  if (missing > 0) value = (value << missing) | (bytes[at + 1] >> (8 - missing));
  return value >>> 0;
}

export function writeLowFirst(bytes: Uint8Array, at: number, skip: number, bits: number, value: number): void {
  for (let left = bits; left > 0; at++, skip = 0) {
    const count = Math.min(left, 8 - skip);
    const mask = ((1 << count) - 1) << skip;
    bytes[at] = (bytes[at] & ~mask) | ((value << skip) & mask);
    value >>>= count;
    left -= count;
  }
}

export function writeHighFirst(bytes: Uint8Array, at: number, skip: number, bits: number, value: number): void {
  for (let left = bits; left > 0; at++, skip = 0) {
    const count = Math.min(left, 8 - skip);
    const shift = 8 - skip - count;
    const mask = ((1 << count) - 1) << shift;
    left -= count;
    bytes[at] = (bytes[at] & ~mask) | (((value >>> left) << shift) & mask);
  }
}
