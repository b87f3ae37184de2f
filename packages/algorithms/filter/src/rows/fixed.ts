import { uint8 } from "@gil-ts/core";
import type { Blending } from "./arithmetic.js";
import { borrowKernels } from "./kernels.js";
import type { Layout } from "./layout.js";

/** One, shared between the two rows of a pair. */
const HALF = 2 ** 14;
/** Beyond this, the weights are too coarse. */
const MAX_TERMS = 101;
const GROUP_WORDS = 5;

/** Terms that mirror each other share a multiplication. Any other is paired with itself. */
function pairsOf(weights: readonly number[]) {
  const last = weights.length - 1;
  const symmetric = weights.every((weight, index) => weight === weights[last - index]);
  let [total, given] = [0, 0];
  return weights.slice(0, symmetric ? (last >> 1) + 1 : undefined).map((weight, first) => {
    const second = symmetric ? last - first : first;
    // Rounding the running total makes the weights add up to exactly one, so that flat areas stay flat.
    total += first === second ? weight : 2 * weight;
    const share = Math.round(total * HALF) - given;
    given += share;
    return { first, second, share };
  });
}

/** 16-bit fixed-point SIMD, if it can: for opaque 8-bit pixels, and positive weights that add up to one. */
export function fixedBlending({ pixelFormat, length, size }: Layout, terms: number): Blending | undefined {
  const { hasAlpha, channelList } = pixelFormat;
  if (hasAlpha || terms > MAX_TERMS || channelList.some(({ name }) => name !== uint8.name)) return undefined;
  const words = GROUP_WORDS * Math.ceil(terms / 2);
  const borrowed = borrowKernels({ samples: 2 * size, groups: 4 * words });
  if (!borrowed) return undefined;
  const { kernels, buffer, at, giveBack } = borrowed;
  const bytes = new Uint8Array(buffer, at.samples);
  const groups = new Int32Array(buffer, at.groups, words);
  return {
    filter: { pixelFormat, outputFormat: pixelFormat, close: giveBack },
    samples: new Int16Array(buffer, at.samples, size),
    // Rows are bytes before the first pass and after the last.
    load: (row, to) => bytes.set(row, 2 * to),
    store: (from, row) => row.set(bytes.subarray(2 * from, 2 * from + length)),
    weightedSum(weights, pass) {
      const sum = { first: kernels.sumFirst, middle: kernels.sumMiddle, last: kernels.sumLast }[pass];
      const pairs = pairsOf(weights);
      if (pairs.length % 2 === 1) pairs.push({ first: 0, second: 0, share: 0 });
      return (rows, out) => {
        for (let pair = 0, word = 0; pair < pairs.length; pair += 2) {
          const a = pairs[pair];
          const b = pairs[pair + 1];
          groups[word++] = 2 * rows[a.first];
          groups[word++] = 2 * rows[a.second];
          groups[word++] = 2 * rows[b.first];
          groups[word++] = 2 * rows[b.second];
          groups[word++] = a.share | (b.share << 16);
        }
        sum(at.groups, at.groups + 2 * GROUP_WORDS * pairs.length, length, 2 * out);
      };
    },
  };
}
