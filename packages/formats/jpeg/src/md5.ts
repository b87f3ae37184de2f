import { dataViewOf } from "@gil-ts/codec";

/** The left rotations of the four steps that repeat in each of the four rounds. */
const ROTATIONS = [7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21];

/** The MD5 digest (RFC 1321) in upper-case hexadecimal. Extended XMP is named by it, and Web Crypto lacks it. */
export function md5(bytes: Uint8Array): string {
  const sines = Int32Array.from({ length: 64 }, (_, step) => Math.floor(2 ** 32 * Math.abs(Math.sin(step + 1))));
  const padded = new Uint8Array(64 * Math.ceil((bytes.length + 9) / 64));
  const words = dataViewOf(padded);
  padded.set(bytes);
  padded[bytes.length] = 0x80;
  words.setBigUint64(padded.length - 8, BigInt(8 * bytes.length), true);
  const state = Int32Array.of(0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476);
  for (let block = 0; block < padded.length; block += 64) {
    let [a, b, c, d] = state;
    for (let step = 0; step < 64; step++) {
      const round = step >> 4;
      const mixed =
        round === 0 ? (b & c) | (~b & d) : round === 1 ? (d & b) | (~d & c) : round === 2 ? b ^ c ^ d : c ^ (b | ~d);
      const word = (round === 0 ? step : round === 1 ? 5 * step + 1 : round === 2 ? 3 * step + 5 : 7 * step) & 15;
      const sum = a + mixed + sines[step] + words.getInt32(block + 4 * word, true);
      const rotation = ROTATIONS[4 * round + (step & 3)];
      a = d;
      d = c;
      c = b;
      b = (b + ((sum << rotation) | (sum >>> (32 - rotation)))) | 0;
    }
    state.set([state[0] + a, state[1] + b, state[2] + c, state[3] + d]);
  }
  const digest = Array.from(state).flatMap((word) => [0, 8, 16, 24].map((shift) => (word >> shift) & 0xff));
  return digest.map((byte) => byte.toString(16).toUpperCase().padStart(2, "0")).join("");
}
