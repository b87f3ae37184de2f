// Fields that run on from the highest bit of each byte. Positions count bits, and can pass 2³².

/** Up to 32 bits. They touch at most five bytes, which a double holds. */
export function getBits(bytes: Uint8Array, position: number, count: number): number {
  let at = Math.floor(position / 8);
  let have = 8 - (position - 8 * at);
  let value = bytes[at] & ((1 << have) - 1);
  for (; have < count; have += 8) value = value * 256 + bytes[++at];
  return Math.floor(value / (1 << (have - count)));
}

/** Up to 32 bits. Those around them stay. */
export function setBits(bytes: Uint8Array, position: number, count: number, value: number): void {
  let at = Math.floor(position / 8);
  for (let room = 8 - (position - 8 * at), left = count; left > 0; at++, room = 8) {
    const taken = Math.min(room, left);
    left -= taken;
    const mask = ((1 << taken) - 1) << (room - taken);
    bytes[at] = (bytes[at] & ~mask) | (((value >>> left) << (room - taken)) & mask);
  }
}

export function copyBits(from: Uint8Array, fromBit: number, to: Uint8Array, toBit: number, count: number): void {
  const head = Math.min(count, (8 - (toBit % 8)) % 8);
  if (head > 0) setBits(to, toBit, head, getBits(from, fromBit, head));

  const length = Math.floor((count - head) / 8);
  const source = Math.floor((fromBit + head) / 8);
  const target = Math.floor((toBit + head) / 8);
  const shift = (fromBit + head) % 8;
  if (shift > 0) {
    for (let at = 0; at < length; at++)
      to[target + at] = (from[source + at] << shift) | (from[source + at + 1] >> (8 - shift));
  } else to.set(from.subarray(source, source + length), target);

  const done = head + 8 * length;
  if (done < count) setBits(to, toBit + done, count - done, getBits(from, fromBit + done, count - done));
}
