// A table here is as a DHT segment holds it: the count of codes of each length, then the symbols.
import { SYMBOLS } from "./memory.js";

const MAX_LENGTH = 16;

/** Lays out a table's codes (T.81, annex C) for the kernels. */
export function buildCodes(table: Uint8Array, into: Int32Array): void {
  let code = 0;
  let at = MAX_LENGTH;
  for (let length = 1; length <= MAX_LENGTH; length++, code *= 2) {
    for (const end = at + table[length - 1]; at < end; at++, code++) into[table[at]] = (code << 8) | length;
  }
}

/** The length of each code in a Huffman tree (T.81, figure K.1). Of equal weights, the later is taken first. */
function codeLengths(weights: readonly number[]): number[] {
  const lengths = weights.map(() => 0);
  const trees = weights.map((weight, index) => ({ weight, leaves: [index] }));
  const lightest = (except: number) => {
    let best = -1;
    for (let at = 0; at < trees.length; at++) {
      if (at !== except && (best < 0 || trees[at].weight <= trees[best].weight)) best = at;
    }
    return best;
  };
  while (trees.length > 1) {
    const first = lightest(-1);
    const tree = trees[first];
    const [other] = trees.splice(lightest(first), 1);
    tree.weight += other.weight;
    tree.leaves.push(...other.leaves);
    for (const leaf of tree.leaves) lengths[leaf]++;
  }
  return lengths;
}

/** The table that T.81, K.2 makes for these counts of each symbol, of which one at least is not zero. */
export function optimalHuffman(counts: Int32Array): Uint8Array {
  const symbols: number[] = [];
  for (let symbol = 0; symbol < SYMBOLS; symbol++) if (counts[symbol] > 0) symbols.push(symbol);
  // One more, the rarest, takes the code of all ones, which no symbol may have.
  const lengths = codeLengths([...symbols.map((symbol) => counts[symbol]), 1]);
  const perLength = new Uint16Array(Math.max(MAX_LENGTH, ...lengths) + 1);
  for (const length of lengths) perLength[length]++;

  // Figure K.3: of two codes that are too long, one moves up to their parent and the other pairs with a shorter code.
  for (let length = perLength.length - 1; length > MAX_LENGTH; length--) {
    while (perLength[length] > 0) {
      let shorter = length - 2;
      while (perLength[shorter] === 0) shorter--;
      perLength[length] -= 2;
      perLength[length - 1]++;
      perLength[shorter + 1] += 2;
      perLength[shorter]--;
    }
  }
  perLength[perLength.findLastIndex((count) => count > 0)]--;
  const order = symbols.map((_, index) => index).sort((a, b) => lengths[a] - lengths[b]);
  return Uint8Array.of(...perLength.subarray(1, MAX_LENGTH + 1), ...order.map((index) => symbols[index]));
}
